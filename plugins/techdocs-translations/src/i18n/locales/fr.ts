// French, model-written.
export default {
  'switcher.label': 'Langue',
  'switcher.labelWithCurrent': 'Langue : {{language}}',
  'switcher.failed': 'Certaines traductions n’ont pas pu être consultées.',
  'switcher.retry': 'Réessayer',
  'switcher.always': 'Toujours ouvrir la documentation dans ma langue',
  'choice.original': 'Original',
  'choice.checking': 'vérification…',
  'choice.unverified': 'non vérifié',
  'choice.outdated': 'peut-être obsolète',
  'choice.notTranslated': 'Pas encore traduite',
  'choice.notInOriginal': 'Page inexistante',
  'choice.showsOriginal': 'affiche le texte original',
  'choice.opensParent': 'ouvre « {{page}} »',
  'choice.opensHome': 'ouvre la page d’accueil',
  'choice.owner': 'appartient à {{owner}}',
  'link.contribute': 'Aider à traduire',
  'link.original': 'Lire l’original',
  'link.newTab': 's’ouvre dans un nouvel onglet',
  'link.chip': 'Ce lien en {{language}}',
  'offer.available': 'Cette page est disponible en {{language}}.',
  'offer.dismiss': 'Masquer',
  'place.missing':
    '« {{section}} » ne figure pas encore dans cette traduction.',
  'place.notInOriginal': 'L’original n’a pas de section « {{section}} ».',
  'place.read': 'La lire en {{language}}',
  'beside.open': 'Lire côte à côte',
  'beside.close': 'Fermer',
  'beside.language': 'Seconde langue',
  'beside.gap': '{{language}} n’a pas de section « {{section}} ».',
  'beside.missing': 'Cette page n’est pas disponible en {{language}}.',
  'beside.failed':
    'La page en {{language}} n’a pas pu être chargée : {{reason}}',
  'stale.changed': 'L’original a changé',
  'stale.removed': 'Ne figure plus dans l’original',
  'stale.missing': 'Pas encore dans cette traduction',
  'stale.present': 'L’original actuel',
  'stale.count_one': '{{count}} section est concernée.',
  'stale.count_other': '{{count}} sections sont concernées.',
  'notice.copy':
    'Cette page n’est pas encore traduite : vous lisez le texte original.',
  'notice.outdated': 'L’original a changé depuis la traduction de cette page.',
  'notice.olderVersion':
    'Cette traduction décrit la {{version}}. L’original décrit la {{original}}.',
  'notice.notFound': 'Cette page existe dans d’autres langues :',
  'machine.offer': 'Traduire automatiquement',
  'machine.choose': 'Traduire automatiquement en…',
  'machine.language': 'Langue',
  'machine.translate': 'Traduire',
  'machine.noLanguages': 'Aucune langue ne peut être proposée pour cette page.',
  'machine.label': 'Traduction automatique : {{language}}.',
  'machine.by':
    'Traduction automatique par {{provider}} : {{language}}. Elle peut contenir des erreurs.',
  'machine.byBrowser':
    'Traduction automatique par votre navigateur : {{language}}. Elle peut contenir des erreurs.',
  'machine.byPeople': 'Cette page a été traduite par des personnes :',
  'machine.working': 'Traduction en cours…',
  'machine.downloading': 'Téléchargement de la langue…',
  'machine.waiting': 'Le service est occupé. En attente pour continuer…',
  'machine.noDownload': 'Votre navigateur n’a pas pu télécharger la langue.',
  'machine.unchecked':
    'Le catalogue n’a pas pu indiquer si cette documentation peut être traduite automatiquement.',
  'machine.cancel': 'Annuler',
  'machine.showOriginal': 'Afficher l’original',
  'machine.turnOff': 'Désactiver la traduction automatique',
  'machine.retry': 'Réessayer',
  'machine.failed':
    'Elle s’est arrêtée, et le reste est dans la langue d’origine : {{reason}}',
  'machine.quota':
    'Le quota de traduction est épuisé ; le reste est dans la langue d’origine.',
  'machine.busy':
    'Le service est surchargé ; le reste est dans la langue d’origine.',
  'machine.unusable_one':
    '{{count}} passage n’a pas pu être traduit et reste dans la langue d’origine.',
  'machine.unusable_other':
    '{{count}} passages n’ont pas pu être traduits et restent dans la langue d’origine.',
  'machine.forbidden':
    'La traduction automatique de cette documentation n’est pas autorisée.',
  'machine.unsupported':
    'Ce texte ne peut pas être traduit automatiquement dans cette langue : {{language}}.',
  'card.title': 'Traductions',
  'card.translation': 'Traduction',
  'card.older': '{{version}}, plus ancienne que l’original',
  'card.newer': '{{version}}, plus récente que l’original',
  'card.different': '{{version}}, différente de la version de l’original',
  'card.inPortal': 'dans ce portail',
  'card.built': 'générée le {{date}}',
  'card.empty': 'Pas encore de traduction.',
  'card.request': 'Ajouter une traduction',
  'card.failed': 'Certaines traductions n’ont pas pu être consultées.',
  'card.retry': 'Réessayer',
  'coverage.counts':
    'Traduites : {{translated}}, obsolètes : {{outdated}}, manquantes : {{missing}}',
  'coverage.countsWithoutAge':
    'Traduites : {{translated}}, manquantes : {{missing}}',
  'coverage.unknown':
    'La couverture est inconnue, faute de liste des pages générées.',
  'coverage.copiesUnknown':
    'Les pages sont comptées par adresse : les copies et les pages obsolètes ne sont pas repérées.',
  'coverage.ageUnknown_one': 'On ignore si {{count}} page est à jour.',
  'coverage.ageUnknown_other': 'On ignore si {{count}} pages sont à jour.',
  'coverage.todo_one': '{{count}} page à reprendre',
  'coverage.todo_other': '{{count}} pages à reprendre',
  'coverage.outdated': 'obsolète',
  'coverage.missing': 'manquante',
  'coverage.home': 'Page d’accueil',
  'coverage.more': 'Afficher plus',
  'coverage.current': 'à jour',
  'overview.own': 'Notre documentation',
  'overview.public': 'Documentation publique',
  'overview.open': 'Ouvrir dans la vue d’ensemble',
  'overview.owner': 'Propriétaire',
  'overview.all': 'Tous',
  'overview.sort': 'Trier par',
  'overview.byTitle': 'Titre',
  'overview.byWork': 'Le plus de travail d’abord',
  'overview.total': 'Total',
  'overview.notCounted': 'Non compté',
  'overview.unknown': 'traduite, fraîcheur inconnue',
  'overview.percent': 'Le pourcentage compte les deux premières.',
  'overview.reading': 'Lus : {{done}} sur {{total}}',
  'overview.untranslated': 'Sans traduction : {{number}}',
  'overview.unbuilt': 'Non générés ou sans liste de pages : {{number}}',
  'overview.failed': 'Lecture impossible.',
  'work.changed': 'Modifiée : {{section}}',
  'work.missing': 'Manquante : {{section}}',
  'work.removed': 'Retirée de l’original : {{section}}',
  'work.unnamed': 'Une section sans titre connu est à revoir.',
  'work.edit': 'Modifier',
  'work.source': 'Source de l’original',
  'work.none': 'Aucune page à revoir n’est connue.',
  'work.incomplete': 'Certains titres ou sections sont inconnus.',
  'work.save': 'Enregistrer en CSV',
  'mistake.unknownKey':
    'Cette annotation n’existe pas. Utilisez l’une de celles-ci : {{known}}.',
  'mistake.unknownSitefile':
    'Aucun sitefile n’a l’identifiant « {{value}} ». Corrigez-le ou ajoutez le sitefile à techdocs.translations.sitefiles.',
  'mistake.invalidUrl':
    '« {{value}} » n’est pas une adresse web. Commencez par https://.',
  'mistake.unknownUrl':
    'Aucun sitefile ne couvre « {{value}} ». Ajoutez-en un à techdocs.translations.sitefiles.',
  'mistake.invalidLanguage':
    '« {{value}} » n’est pas une étiquette de langue. Utilisez par exemple en, ja ou pt-BR.',
  'mistake.missingLanguage':
    'Une traduction doit indiquer sa langue. Ajoutez cette annotation, avec une étiquette comme ja.',
  'mistake.invalidLanguages':
    '« {{value}} » n’est pas entièrement lisible. Écrivez les étiquettes, l’original en premier : en, ja, zh-Hant=tw.',
  'mistake.emptyFolder':
    'La documentation générée n’a aucune page dans « {{value}} ». Corrigez l’entrée ou écrivez tag=folder.',
  'mistake.unlistedRoot':
    'La racine de la documentation n’est dans aucune langue de la liste. Placez sa langue en premier ou indiquez-la dans techdocs-translations/language.',
  'mistake.invalidSwitch':
    '« {{value}} » est sans effet. Écrivez true ou false.',
  'mistake.invalidLimit':
    '« {{value}} » interdit la traduction automatique, comme toute valeur inconnue. Écrivez false, browser ou true.',
  'mistake.missingOrigin':
    'Aucune entité « {{value}} » dotée d’une documentation ne vous est visible. Écrivez l’original sous la forme kind:namespace/name.',
  'mistake.circularOrigin':
    'Les origines forment un cercle, ou un sitefile en désigne une autre. Retirez cette annotation de l’original.',
  'mistake.missingKind':
    '« {{value}} » n’indique pas de type, donc TechDocs l’ignore. Écrivez kind:namespace/name.',
  'mistake.noDocs':
    'Cette entité n’a pas de documentation. Ajoutez backstage.io/techdocs-ref ou techdocs-translations/url.',
  'directory.title': 'Traductions',
  'directory.documents': 'Documents',
  'directory.search': 'Rechercher par titre, identifiant ou langue',
  'directory.count_one': '{{count}} document',
  'directory.count_other': '{{count}} documents',
  'directory.previous': 'Précédent',
  'directory.next': 'Suivant',
  'directory.configuration': 'Configuration',
  'directory.noProblems': 'Aucun problème dans les sitefiles.',
  'directory.error': 'Erreur',
  'directory.warning': 'Avertissement',
  'directory.sourceLoading': 'Chargement…',
  'directory.sourceReady_one': '{{count}} sitefile chargé.',
  'directory.sourceReady_other': '{{count}} sitefiles chargés.',
  'directory.sourceKept': 'Échec. La dernière copie valide est utilisée.',
  'directory.sourceFailed': 'Échec.',
  'explain.title': 'Essayer une adresse',
  'explain.label': 'Adresse d’une page de documentation',
  'explain.site': 'Cette adresse appartient à « {{title}} » ({{id}}).',
  'explain.notAUrl':
    'Ce n’est pas une adresse. Commencez par https://, ou par / pour une page du portail.',
  'explain.tooLong': 'Cette adresse dépasse la limite de {{limit}} caractères.',
  'explain.noRoot': 'Aucun sitefile n’a d’url qui contienne cette adresse.',
  'explain.request': 'Ajouter un sitefile',
  'explain.rule': 'La règle {{number}} de {{id}} correspond : {{rule}}',
  'explain.homePage': 'Les pages d’accueil se correspondent.',
  'explain.noRules':
    'Il n’y a aucune règle : seules les pages d’accueil se correspondent.',
  'explain.noMatch': 'Aucune règle ne correspond à cette page.',
  'explain.notListed':
    'La page correspondante ne figure pas parmi les pages de ce site.',
};
