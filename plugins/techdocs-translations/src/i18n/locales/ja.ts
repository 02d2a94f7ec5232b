// Japanese, model-written.
export default {
  'switcher.label': '言語',
  'switcher.labelWithCurrent': '言語: {{language}}',
  'switcher.always': 'ドキュメントを常に自分の言語で開く',
  'choice.original': '原文',
  'choice.checking': '確認中…',
  'choice.unverified': '未確認',
  'choice.outdated': '内容が古い可能性があります',
  'choice.notTranslated': '未翻訳',
  'choice.notInOriginal': '該当するページはありません',
  'choice.showsOriginal': '原文を表示します',
  'choice.opensParent': '「{{page}}」を開きます',
  'choice.opensHome': 'トップページを開きます',
  'choice.owner': '所有者: {{owner}}',
  'link.contribute': '翻訳に協力する',
  'link.original': '原文を読む',
  'link.newTab': '新しいタブで開きます',
  'link.chip': 'このリンク先の{{language}}版',
  'offer.available': 'このページは{{language}}でも読めます。',
  'offer.dismiss': '閉じる',
  'place.missing': '「{{section}}」はこの翻訳にはまだありません。',
  'place.notInOriginal': '原文に「{{section}}」というセクションはありません。',
  'place.read': '{{language}}で読む',
  'beside.open': '並べて読む',
  'beside.close': '閉じる',
  'beside.language': '並べる言語',
  'beside.gap': '{{language}}には「{{section}}」がありません。',
  'beside.missing': 'このページの{{language}}版はありません。',
  'beside.failed': '{{language}}のページを読み込めませんでした: {{reason}}',
  'notice.copy': 'このページは未翻訳のため、原文を表示しています。',
  'notice.outdated': 'このページの翻訳後に原文が更新されています。',
  'notice.olderVersion':
    'この翻訳は {{version}} のものです。原文は {{original}} です。',
  'notice.notFound': 'このページは次の言語で読めます:',
  'card.title': '翻訳',
  'card.translation': '翻訳',
  'card.older': '{{version}}（原文より古い版）',
  'card.newer': '{{version}}（原文より新しい版）',
  'card.different': '{{version}}（原文とは別の版）',
  'card.inPortal': 'このポータル内',
  'card.built': '{{date}} にビルド',
  'card.empty': '翻訳はまだありません。',
  'card.request': '翻訳を追加する',
  'card.failed': '一部の翻訳を取得できませんでした。',
  'card.retry': '再試行',
  'coverage.counts':
    '翻訳済み {{translated}}、要更新 {{outdated}}、未翻訳 {{missing}}',
  'coverage.unknown': 'ビルドされたページの一覧がないため、翻訳率は不明です。',
  'coverage.copiesUnknown':
    'ページはアドレスで数えています。原文のコピーや古いページは判別できません。',
  'coverage.ageUnknown_one': '{{count}} ページは最新かどうか不明です。',
  'coverage.ageUnknown_other': '{{count}} ページは最新かどうか不明です。',
  'coverage.todo_one': '対応が必要なページ: {{count}} 件',
  'coverage.todo_other': '対応が必要なページ: {{count}} 件',
  'coverage.outdated': '要更新',
  'coverage.missing': '未翻訳',
  'coverage.home': 'トップページ',
  'coverage.more': 'さらに表示',
  'mistake.unknownKey':
    'このアノテーションはありません。次のいずれかを使ってください: {{known}}。',
  'mistake.unknownSitefile':
    'ID が「{{value}}」のサイトファイルはありません。ID を直すか、techdocs.translations.sitefiles に追加してください。',
  'mistake.invalidUrl':
    '「{{value}}」はウェブアドレスではありません。https:// で始めてください。',
  'mistake.unknownUrl':
    '「{{value}}」に対応するサイトファイルがありません。techdocs.translations.sitefiles に追加してください。',
  'mistake.invalidLanguage':
    '「{{value}}」は言語タグではありません。en、ja、pt-BR のように書いてください。',
  'mistake.missingLanguage':
    '翻訳には言語の指定が必要です。このアノテーションに ja などのタグを設定してください。',
  'mistake.invalidLanguages':
    '「{{value}}」の一部を読み取れません。原文の言語を先頭に、en, ja, zh-Hant=tw のように書いてください。',
  'mistake.emptyFolder':
    'ビルドされたドキュメントの「{{value}}」にページがありません。項目を直すか、tag=folder の形で書いてください。',
  'mistake.unlistedRoot':
    'ドキュメントのルートの言語が一覧にありません。その言語を先頭に書くか、techdocs-translations/language で指定してください。',
  'mistake.invalidSwitch':
    '「{{value}}」は無効です。true か false を書いてください。',
  'mistake.missingOrigin':
    'ドキュメントを持つエンティティ「{{value}}」が見つからないか、閲覧できません。原文を kind:namespace/name の形で書いてください。',
  'mistake.circularOrigin':
    '原文の指定が循環しているか、サイトファイルが別の原文を指定しています。原文からこのアノテーションを外してください。',
  'mistake.missingKind':
    '「{{value}}」には kind がないため、TechDocs に無視されます。kind:namespace/name の形で書いてください。',
  'mistake.noDocs':
    'このエンティティにはドキュメントがありません。backstage.io/techdocs-ref か techdocs-translations/url を追加してください。',
  'directory.title': '翻訳',
  'directory.documents': 'ドキュメント',
  'directory.search': 'タイトル、ID、言語で検索',
  'directory.count_one': '{{count}} 件のドキュメント',
  'directory.count_other': '{{count}} 件のドキュメント',
  'directory.previous': '前へ',
  'directory.next': '次へ',
  'directory.configuration': '設定',
  'directory.noProblems': 'サイトファイルに問題はありません。',
  'directory.error': 'エラー',
  'directory.warning': '警告',
  'directory.sourceLoading': '読み込み中…',
  'directory.sourceReady_one': '{{count}} 件のサイトファイルを読み込みました。',
  'directory.sourceReady_other':
    '{{count}} 件のサイトファイルを読み込みました。',
  'directory.sourceKept':
    '失敗しました。前回正常に取得した内容を使っています。',
  'directory.sourceFailed': '失敗しました。',
  'explain.title': 'アドレスを試す',
  'explain.label': 'ドキュメントページのアドレス',
  'explain.site': 'このアドレスは「{{title}}」（{{id}}）のものです。',
  'explain.notAUrl':
    'アドレスではありません。https:// で、ポータル内のページなら / で始めてください。',
  'explain.tooLong': 'このアドレスは上限の {{limit}} 文字を超えています。',
  'explain.noRoot': 'このアドレスを含む url を持つサイトファイルはありません。',
  'explain.request': 'サイトファイルを追加する',
  'explain.rule': '{{id}} のルール {{number}} に一致しました: {{rule}}',
  'explain.homePage': 'トップページどうしが対応します。',
  'explain.noRules': 'ルールがないため、トップページだけが対応します。',
  'explain.noMatch': 'このページに一致するルールはありません。',
  'explain.notListed': '対応するページは、そのサイトのページ一覧にありません。',
};
