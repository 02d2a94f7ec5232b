// German, model-written.
export default {
  'switcher.label': 'Sprache',
  'switcher.labelWithCurrent': 'Sprache: {{language}}',
  'switcher.failed': 'Einige Übersetzungen konnten nicht abgerufen werden.',
  'switcher.retry': 'Erneut versuchen',
  'switcher.always': 'Dokumentation immer in meiner Sprache öffnen',
  'choice.original': 'Original',
  'choice.checking': 'wird geprüft…',
  'choice.unverified': 'nicht geprüft',
  'choice.outdated': 'möglicherweise veraltet',
  'choice.differs': 'weicht vom Original ab',
  'choice.notTranslated': 'Noch nicht übersetzt',
  'choice.notInOriginal': 'Seite nicht vorhanden',
  'choice.showsOriginal': 'zeigt den Originaltext',
  'choice.opensParent': 'öffnet „{{page}}“',
  'choice.opensHome': 'öffnet die Startseite',
  'choice.owner': 'gehört {{owner}}',
  'link.contribute': 'Beim Übersetzen helfen',
  'link.original': 'Original lesen',
  'link.newTab': 'öffnet einen neuen Tab',
  'link.chip': 'Dieser Link auf {{language}}',
  'offer.available': 'Diese Seite gibt es auch auf {{language}}.',
  'offer.dismiss': 'Ausblenden',
  'place.missing': '„{{section}}“ fehlt in dieser Übersetzung noch.',
  'place.notInOriginal': 'Das Original hat keinen Abschnitt „{{section}}“.',
  'place.read': 'Auf {{language}} lesen',
  'beside.open': 'Nebeneinander lesen',
  'beside.close': 'Schließen',
  'beside.language': 'Zweite Sprache',
  'beside.gap': '{{language}} hat keinen Abschnitt „{{section}}“.',
  'beside.missing': 'Diese Seite gibt es nicht auf {{language}}.',
  'beside.failed':
    'Die Seite auf {{language}} konnte nicht geladen werden: {{reason}}',
  'stale.changed': 'Das Original hat sich geändert',
  'stale.reworded': 'Umformuliert',
  'stale.differs': 'Weicht vom Original ab',
  'stale.extra': 'Nicht im Original',
  'stale.untranslated': 'Noch nicht übersetzt',
  'stale.copy':
    'Dieser Abschnitt ist noch nicht übersetzt, daher lesen Sie den Originaltext.',
  'stale.differing_one': '{{count}} Abschnitt weicht vom Original ab.',
  'stale.differing_other': '{{count}} Abschnitte weichen vom Original ab.',
  'stale.untranslatedCount_one':
    '{{count}} Abschnitt ist noch nicht übersetzt.',
  'stale.untranslatedCount_other':
    '{{count}} Abschnitte sind noch nicht übersetzt.',
  'stale.rewordedCount_one': '{{count}} ist umformuliert.',
  'stale.rewordedCount_other': '{{count}} sind umformuliert.',
  'stale.removed': 'Nicht mehr im Original',
  'stale.missing': 'Fehlt in dieser Übersetzung noch',
  'stale.present': 'Das Original in heutiger Fassung',
  'stale.count_one': 'Das Original hat sich in {{count}} Abschnitt geändert.',
  'stale.count_other':
    'Das Original hat sich in {{count}} Abschnitten geändert.',
  'stale.gaps_one': '{{count}} Abschnitt fehlt in dieser Übersetzung noch',
  'stale.gaps_other': '{{count}} Abschnitte fehlen in dieser Übersetzung noch',
  'stale.next': 'Weiter',
  'stale.beside': 'Nebeneinander',
  'code.copy': 'In die Zwischenablage kopieren',
  'code.copied': 'In die Zwischenablage kopiert',
  'notice.copy':
    'Diese Seite ist noch nicht übersetzt, daher lesen Sie den Originaltext.',
  'notice.outdated':
    'Das Original hat sich seit der Übersetzung dieser Seite geändert.',
  'notice.olderVersion':
    'Diese Übersetzung beschreibt {{version}}. Das Original beschreibt {{original}}.',
  'notice.notFound': 'Diese Seite gibt es in anderen Sprachen:',
  'machine.offer': 'Maschinell übersetzen',
  'machine.choose': 'Maschinell übersetzen in…',
  'machine.language': 'Sprache',
  'machine.translate': 'Übersetzen',
  'machine.noLanguages': 'Für diese Seite kann keine Sprache angeboten werden.',
  'machine.label': 'Maschinelle Übersetzung: {{language}}.',
  'machine.by':
    'Maschinelle Übersetzung von {{provider}}: {{language}}. Sie kann Fehler enthalten.',
  'machine.byBrowser':
    'Maschinelle Übersetzung Ihres Browsers: {{language}}. Sie kann Fehler enthalten.',
  'machine.byPeople': 'Diese Seite wurde von Menschen übersetzt:',
  'machine.working': 'Wird übersetzt…',
  'machine.downloading': 'Sprache wird heruntergeladen…',
  'machine.waiting': 'Der Dienst ist ausgelastet. Es geht gleich weiter…',
  'machine.noDownload': 'Ihr Browser konnte die Sprache nicht herunterladen.',
  'machine.unchecked':
    'Der Katalog konnte nicht sagen, ob diese Dokumentation maschinell übersetzt werden darf.',
  'machine.cancel': 'Abbrechen',
  'machine.showOriginal': 'Original anzeigen',
  'machine.turnOff': 'Maschinelle Übersetzung ausschalten',
  'machine.retry': 'Erneut versuchen',
  'machine.failed':
    'Sie wurde unterbrochen, der Rest steht im Original: {{reason}}',
  'machine.quota':
    'Das Übersetzungskontingent ist aufgebraucht, der Rest steht im Original.',
  'machine.busy': 'Der Dienst ist ausgelastet, der Rest steht im Original.',
  'machine.unusable_one':
    '{{count}} Textstelle ließ sich nicht übersetzen und bleibt im Original.',
  'machine.unusable_other':
    '{{count}} Textstellen ließen sich nicht übersetzen und bleiben im Original.',
  'machine.forbidden':
    'Diese Dokumentation darf nicht maschinell übersetzt werden.',
  'machine.unsupported':
    'Für diesen Text gibt es keine maschinelle Übersetzung auf {{language}}.',
  'card.title': 'Übersetzungen',
  'card.translation': 'Übersetzung',
  'card.older': '{{version}}, älter als das Original',
  'card.newer': '{{version}}, neuer als das Original',
  'card.different': '{{version}}, nicht die Version des Originals',
  'card.inPortal': 'in diesem Portal',
  'card.built': 'erstellt am {{date}}',
  'card.empty': 'Noch keine Übersetzungen.',
  'card.request': 'Übersetzung hinzufügen',
  'card.failed': 'Einige Übersetzungen konnten nicht abgerufen werden.',
  'card.retry': 'Erneut versuchen',
  'coverage.counts':
    '{{translated}} übersetzt ({{current}} aktuell, {{outdated}} veraltet, {{unknown}} ungeprüft), {{missing}} fehlend',
  'coverage.countsWithoutAge':
    '{{translated}} übersetzt (ungeprüft), {{missing}} fehlend',
  'coverage.unknown':
    'Die Abdeckung ist unbekannt, weil es keine Liste der erstellten Seiten gibt.',
  'coverage.copiesUnknown':
    'Seiten werden nach Adresse gezählt: Kopien und veraltete Seiten sind nicht zu erkennen.',
  'coverage.ageUnknown_one':
    'Bei {{count}} Seite ist unbekannt, ob sie aktuell ist.',
  'coverage.ageUnknown_other':
    'Bei {{count}} Seiten ist unbekannt, ob sie aktuell sind.',
  'coverage.todo_one': '{{count}} Seite braucht Arbeit',
  'coverage.todo_other': '{{count}} Seiten brauchen Arbeit',
  'coverage.outdated': 'veraltet',
  'coverage.missing': 'fehlt',
  'coverage.home': 'Startseite',
  'coverage.more': 'Mehr anzeigen',
  'coverage.current': 'aktuell',
  'overview.own': 'Unsere Dokumentation',
  'overview.public': 'Öffentliche Dokumentation',
  'overview.open': 'In der Übersicht öffnen',
  'overview.owner': 'Eigentümer',
  'overview.all': 'Alle',
  'overview.sort': 'Sortieren nach',
  'overview.byTitle': 'Titel',
  'overview.byWork': 'Meiste Arbeit zuerst',
  'overview.total': 'Gesamt',
  'overview.notCounted': 'Nicht gezählt',
  'overview.unknown': 'ungeprüft',
  'overview.percent': 'Der Prozentwert zählt die übersetzten Seiten.',
  'overview.reading': 'Gelesen: {{done}} von {{total}}',
  'overview.untranslated': 'Ohne Übersetzung: {{number}}',
  'overview.unbuilt': 'Nicht erstellt oder ohne Seitenliste: {{number}}',
  'overview.failed': 'Konnte nicht gelesen werden.',
  'work.changed': 'Geändert: {{section}}',
  'work.missing': 'Fehlt: {{section}}',
  'work.removed': 'Nicht mehr im Original: {{section}}',
  'work.differs': 'Weicht ab: {{section}}',
  'work.untranslated': 'Nicht übersetzt: {{section}}',
  'work.extra': 'Nicht im Original: {{section}}',
  'work.isCopy': 'eine Kopie des Originals',
  'work.open': 'Arbeitsliste',
  'work.compare': 'Mit dem Original vergleichen',
  'work.stop': 'Anhalten',
  'work.compared': 'Verglichen: {{done}} von {{total}}',
  'work.uncompared_one': '{{count}} Seite konnte nicht verglichen werden.',
  'work.uncompared_other': '{{count}} Seiten konnten nicht verglichen werden.',
  'work.unnamed': 'Ein Abschnitt ohne bekannten Titel braucht Arbeit.',
  'work.edit': 'Bearbeiten',
  'work.source': 'Quelltext des Originals',
  'work.none': 'Es ist keine Seite bekannt, die Arbeit braucht.',
  'work.incomplete': 'Einige Titel oder Abschnitte sind unbekannt.',
  'work.save': 'Als CSV speichern',
  'mistake.unknownKey':
    'Diese Annotation gibt es nicht. Verwenden Sie eine von: {{known}}.',
  'mistake.unknownSitefile':
    'Kein Sitefile hat die ID „{{value}}“. Korrigieren Sie die ID oder ergänzen Sie das Sitefile in techdocs.translations.sitefiles.',
  'mistake.invalidUrl':
    '„{{value}}“ ist keine Webadresse. Beginnen Sie mit https://.',
  'mistake.unknownUrl':
    'Kein Sitefile deckt „{{value}}“ ab. Ergänzen Sie eines in techdocs.translations.sitefiles.',
  'mistake.invalidLanguage':
    '„{{value}}“ ist kein Sprach-Tag. Verwenden Sie etwa en, ja oder pt-BR.',
  'mistake.missingLanguage':
    'Eine Übersetzung muss ihre Sprache nennen. Ergänzen Sie diese Annotation mit einem Tag wie ja.',
  'mistake.invalidLanguages':
    '„{{value}}“ ist nicht vollständig lesbar. Nennen Sie die Tags mit dem Original zuerst, etwa: en, ja, zh-Hant=tw.',
  'mistake.emptyFolder':
    'Die erstellte Dokumentation hat in „{{value}}“ keine Seiten. Korrigieren Sie den Eintrag oder schreiben Sie tag=folder.',
  'mistake.unlistedRoot':
    'Die Wurzel der Dokumentation gehört zu keiner genannten Sprache. Nennen Sie ihre Sprache zuerst oder in techdocs-translations/language.',
  'mistake.invalidSwitch':
    '„{{value}}“ hat keine Wirkung. Schreiben Sie true oder false.',
  'mistake.invalidLimit':
    '„{{value}}“ verbietet maschinelle Übersetzung, wie jeder unbekannte Wert. Schreiben Sie false, browser oder true.',
  'mistake.missingOrigin':
    'Für Sie ist keine Entität „{{value}}“ mit Dokumentation sichtbar. Schreiben Sie das Original als kind:namespace/name.',
  'mistake.circularOrigin':
    'Die Ursprünge bilden einen Kreis, oder ein Sitefile nennt einen anderen. Entfernen Sie diese Annotation beim Original.',
  'mistake.missingKind':
    '„{{value}}“ nennt keine Art, daher ignoriert TechDocs den Wert. Schreiben Sie kind:namespace/name.',
  'mistake.noDocs':
    'Diese Entität hat keine Dokumentation. Ergänzen Sie backstage.io/techdocs-ref oder techdocs-translations/url.',
  'directory.title': 'Übersetzungen',
  'directory.documents': 'Dokumente',
  'directory.search': 'Nach Titel, ID oder Sprache suchen',
  'directory.count_one': '{{count}} Dokument',
  'directory.count_other': '{{count}} Dokumente',
  'directory.previous': 'Zurück',
  'directory.next': 'Weiter',
  'directory.configuration': 'Konfiguration',
  'directory.noProblems': 'Keine Probleme in den Sitefiles.',
  'directory.error': 'Fehler',
  'directory.warning': 'Warnung',
  'directory.sourceLoading': 'Wird geladen…',
  'directory.sourceReady_one': '{{count}} Sitefile geladen.',
  'directory.sourceReady_other': '{{count}} Sitefiles geladen.',
  'directory.sourceKept':
    'Fehlgeschlagen. Die letzte gute Kopie wird verwendet.',
  'directory.sourceFailed': 'Fehlgeschlagen.',
  'explain.title': 'Adresse ausprobieren',
  'explain.label': 'Adresse einer Dokumentationsseite',
  'explain.site': 'Diese Adresse gehört zu „{{title}}“ ({{id}}).',
  'explain.notAUrl':
    'Das ist keine Adresse. Beginnen Sie mit https:// oder, für eine Seite des Portals, mit /.',
  'explain.tooLong':
    'Diese Adresse überschreitet die Grenze von {{limit}} Zeichen.',
  'explain.noRoot': 'Kein Sitefile hat eine url, die diese Adresse enthält.',
  'explain.request': 'Sitefile hinzufügen',
  'explain.rule': 'Regel {{number}} von {{id}} passt: {{rule}}',
  'explain.homePage': 'Die Startseiten entsprechen einander.',
  'explain.noRules':
    'Es gibt keine Regeln, daher entsprechen sich nur die Startseiten.',
  'explain.noMatch': 'Keine Regel passt zu dieser Seite.',
  'explain.notListed':
    'Die entsprechende Seite gehört nicht zu den Seiten dieser Site.',
};
