// Korean, model-written.
export default {
  'switcher.label': '언어',
  'switcher.labelWithCurrent': '언어: {{language}}',
  'switcher.always': '항상 내 언어로 문서 열기',
  'choice.original': '원문',
  'choice.checking': '확인 중…',
  'choice.unverified': '확인되지 않음',
  'choice.outdated': '최신이 아닐 수 있음',
  'choice.notTranslated': '아직 번역되지 않음',
  'choice.notInOriginal': '해당 페이지 없음',
  'choice.showsOriginal': '원문을 표시합니다',
  'choice.opensParent': '“{{page}}” 페이지를 엽니다',
  'choice.opensHome': '홈 페이지를 엽니다',
  'choice.owner': '소유자: {{owner}}',
  'link.contribute': '번역 돕기',
  'link.original': '원문 읽기',
  'link.newTab': '새 탭에서 열림',
  'link.chip': '이 링크의 {{language}} 버전',
  'offer.available': '이 페이지는 {{language}} 버전도 있습니다.',
  'offer.dismiss': '닫기',
  'notice.copy': '이 페이지는 아직 번역되지 않아 원문을 표시합니다.',
  'notice.outdated': '이 페이지가 번역된 뒤 원문이 변경되었습니다.',
  'notice.olderVersion':
    '이 번역은 {{version}} 기준이고, 원문은 {{original}} 기준입니다.',
  'notice.notFound': '이 페이지는 다른 언어로 볼 수 있습니다:',
  'card.title': '번역',
  'card.translation': '번역',
  'card.older': '{{version}}, 원문보다 이전 버전',
  'card.newer': '{{version}}, 원문보다 최신 버전',
  'card.different': '{{version}}, 원문과 다른 버전',
  'card.inPortal': '이 포털에 있음',
  'card.built': '{{date}} 빌드',
  'card.empty': '아직 번역이 없습니다.',
  'card.request': '번역 추가',
  'card.failed': '일부 번역을 조회하지 못했습니다.',
  'card.retry': '다시 시도',
  'coverage.counts':
    '번역됨 {{translated}}, 오래됨 {{outdated}}, 없음 {{missing}}',
  'coverage.unknown': '빌드된 페이지 목록이 없어 번역률을 알 수 없습니다.',
  'coverage.copiesUnknown':
    '페이지를 주소로 세므로 원문 사본과 오래된 페이지는 구별할 수 없습니다.',
  'coverage.ageUnknown_one': '{{count}}개 페이지는 최신인지 알 수 없습니다.',
  'coverage.ageUnknown_other': '{{count}}개 페이지는 최신인지 알 수 없습니다.',
  'coverage.todo_one': '작업이 필요한 페이지 {{count}}개',
  'coverage.todo_other': '작업이 필요한 페이지 {{count}}개',
  'coverage.outdated': '오래됨',
  'coverage.missing': '없음',
  'coverage.home': '홈 페이지',
  'coverage.more': '더 보기',
  'mistake.unknownKey':
    '이런 어노테이션은 없습니다. 다음 중 하나를 사용하세요: {{known}}.',
  'mistake.unknownSitefile':
    'ID가 “{{value}}”인 사이트파일이 없습니다. ID를 고치거나 techdocs.translations.sitefiles에 추가하세요.',
  'mistake.invalidUrl':
    '“{{value}}”은(는) 웹 주소가 아닙니다. https://로 시작하세요.',
  'mistake.unknownUrl':
    '“{{value}}”에 해당하는 사이트파일이 없습니다. techdocs.translations.sitefiles에 추가하세요.',
  'mistake.invalidLanguage':
    '“{{value}}”은(는) 언어 태그가 아닙니다. en, ja, pt-BR 같은 태그를 사용하세요.',
  'mistake.missingLanguage':
    '번역에는 언어를 지정해야 합니다. 이 어노테이션에 ja 같은 태그를 넣으세요.',
  'mistake.invalidLanguages':
    '“{{value}}”의 일부를 읽을 수 없습니다. 원문 언어를 먼저 쓰세요. 예: en, ja, zh-Hant=tw.',
  'mistake.emptyFolder':
    '빌드된 문서의 “{{value}}”에 페이지가 없습니다. 항목을 고치거나 tag=folder로 쓰세요.',
  'mistake.unlistedRoot':
    '문서 루트의 언어가 목록에 없습니다. 그 언어를 맨 앞에 쓰거나 techdocs-translations/language에 지정하세요.',
  'mistake.invalidSwitch':
    '“{{value}}”은(는) 효과가 없습니다. true 또는 false로 쓰세요.',
  'mistake.missingOrigin':
    '문서가 있는 엔터티 “{{value}}”을(를) 볼 수 없습니다. 원문을 kind:namespace/name으로 쓰세요.',
  'mistake.circularOrigin':
    '원문 지정이 순환하거나 사이트파일이 다른 원문을 가리킵니다. 원문에서 이 어노테이션을 제거하세요.',
  'mistake.missingKind':
    '“{{value}}”에 kind가 없어 TechDocs가 무시합니다. kind:namespace/name 형식으로 작성하세요.',
  'mistake.noDocs':
    '이 엔터티에는 문서가 없습니다. backstage.io/techdocs-ref 또는 techdocs-translations/url을 추가하세요.',
  'directory.title': '번역',
  'directory.documents': '문서',
  'directory.search': '제목, ID 또는 언어로 검색',
  'directory.count_one': '문서 {{count}}개',
  'directory.count_other': '문서 {{count}}개',
  'directory.previous': '이전',
  'directory.next': '다음',
  'directory.configuration': '구성',
  'directory.noProblems': '사이트파일에 문제가 없습니다.',
  'directory.error': '오류',
  'directory.warning': '경고',
  'directory.sourceLoading': '불러오는 중…',
  'directory.sourceReady_one': '사이트파일 {{count}}개를 불러왔습니다.',
  'directory.sourceReady_other': '사이트파일 {{count}}개를 불러왔습니다.',
  'directory.sourceKept': '실패했습니다. 마지막 정상 사본을 사용 중입니다.',
  'directory.sourceFailed': '실패했습니다.',
  'explain.title': '주소 시험하기',
  'explain.label': '문서 페이지 주소',
  'explain.site': '이 주소는 “{{title}}”({{id}})에 속합니다.',
  'explain.notAUrl':
    '주소가 아닙니다. https://로, 포털의 페이지라면 /로 시작하세요.',
  'explain.tooLong': '이 주소는 최대 길이인 {{limit}}자를 넘습니다.',
  'explain.noRoot': '이 주소를 포함하는 url을 가진 사이트파일이 없습니다.',
  'explain.request': '사이트파일 추가',
  'explain.rule': '{{id}}의 규칙 {{number}}번과 일치합니다: {{rule}}',
  'explain.homePage': '홈 페이지끼리 서로 대응합니다.',
  'explain.noRules': '규칙이 없어 홈 페이지만 대응합니다.',
  'explain.noMatch': '이 페이지와 일치하는 규칙이 없습니다.',
  'explain.notListed': '대응하는 페이지가 그 사이트의 페이지 목록에 없습니다.',
};
