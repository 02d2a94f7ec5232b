// Spanish, model-written.
export default {
  'switcher.label': 'Idioma',
  'switcher.labelWithCurrent': 'Idioma: {{language}}',
  'switcher.always': 'Abrir siempre la documentación en mi idioma',
  'choice.original': 'Original',
  'choice.checking': 'comprobando…',
  'choice.unverified': 'sin verificar',
  'choice.outdated': 'puede estar desactualizada',
  'choice.notTranslated': 'Aún sin traducir',
  'choice.notInOriginal': 'La página no existe',
  'choice.showsOriginal': 'muestra el texto original',
  'choice.opensParent': 'abre «{{page}}»',
  'choice.opensHome': 'abre la página de inicio',
  'choice.owner': 'pertenece a {{owner}}',
  'link.contribute': 'Ayudar a traducir',
  'link.original': 'Leer el original',
  'link.newTab': 'se abre en una pestaña nueva',
  'link.chip': 'Este enlace en {{language}}',
  'offer.available': 'Esta página está disponible en {{language}}.',
  'offer.dismiss': 'Descartar',
  'place.missing': '«{{section}}» aún no está en esta traducción.',
  'place.notInOriginal': 'El original no tiene la sección «{{section}}».',
  'place.read': 'Leerla en {{language}}',
  'beside.open': 'Leer en paralelo',
  'beside.close': 'Cerrar',
  'beside.language': 'Segundo idioma',
  'beside.gap': '{{language}} no tiene la sección «{{section}}».',
  'beside.missing': 'Esta página no está disponible en {{language}}.',
  'beside.failed': 'No se pudo cargar la página en {{language}}: {{reason}}',
  'stale.changed': 'El original ha cambiado',
  'stale.removed': 'Ya no está en el original',
  'stale.missing': 'Aún no está en esta traducción',
  'stale.present': 'El original actual',
  'stale.count_one': 'Afecta a {{count}} sección.',
  'stale.count_other': 'Afecta a {{count}} secciones.',
  'notice.copy':
    'Esta página aún no está traducida, así que estás leyendo el texto original.',
  'notice.outdated':
    'El original ha cambiado desde que se tradujo esta página.',
  'notice.olderVersion':
    'Esta traducción describe la {{version}}. El original describe la {{original}}.',
  'notice.notFound': 'Esta página está disponible en otros idiomas:',
  'machine.offer': 'Traducir automáticamente',
  'machine.choose': 'Traducir automáticamente a…',
  'machine.language': 'Idioma',
  'machine.translate': 'Traducir',
  'machine.noLanguages': 'No se puede ofrecer ningún idioma para esta página.',
  'machine.label': 'Traducción automática: {{language}}.',
  'machine.by':
    'Traducción automática de {{provider}}: {{language}}. Puede contener errores.',
  'machine.byBrowser':
    'Traducción automática de tu navegador: {{language}}. Puede contener errores.',
  'machine.byPeople': 'Esta página tiene una traducción hecha por personas:',
  'machine.working': 'Traduciendo…',
  'machine.downloading': 'Descargando el idioma…',
  'machine.waiting': 'El servicio está ocupado. Esperando para continuar…',
  'machine.noDownload': 'Tu navegador no pudo descargar el idioma.',
  'machine.unchecked':
    'El catálogo no pudo indicar si esta documentación se puede traducir automáticamente.',
  'machine.cancel': 'Cancelar',
  'machine.showOriginal': 'Mostrar el original',
  'machine.turnOff': 'Desactivar la traducción automática',
  'machine.retry': 'Reintentar',
  'machine.failed':
    'Se ha detenido y el resto queda en el original: {{reason}}',
  'machine.quota':
    'La cuota de traducción se ha agotado, así que el resto queda en el original.',
  'machine.busy':
    'El servicio está ocupado, así que el resto queda en el original.',
  'machine.unusable_one':
    '{{count}} pasaje no se pudo traducir y queda en el original.',
  'machine.unusable_other':
    '{{count}} pasajes no se pudieron traducir y quedan en el original.',
  'machine.forbidden':
    'No se permite traducir automáticamente esta documentación.',
  'machine.unsupported':
    'Este texto no se puede traducir automáticamente a este idioma: {{language}}.',
  'card.title': 'Traducciones',
  'card.translation': 'Traducción',
  'card.older': '{{version}}, anterior al original',
  'card.newer': '{{version}}, posterior al original',
  'card.different': '{{version}}, distinta de la versión del original',
  'card.inPortal': 'en este portal',
  'card.built': 'generada el {{date}}',
  'card.empty': 'Aún no hay traducciones.',
  'card.request': 'Añadir una traducción',
  'card.failed': 'No se han podido consultar algunas traducciones.',
  'card.retry': 'Reintentar',
  'coverage.counts':
    'Traducidas: {{translated}}, desactualizadas: {{outdated}}, pendientes: {{missing}}',
  'coverage.countsWithoutAge':
    'Traducidas: {{translated}}, sin traducir: {{missing}}',
  'coverage.unknown':
    'Se desconoce la cobertura, porque no hay una lista de las páginas generadas.',
  'coverage.copiesUnknown':
    'Las páginas se cuentan por dirección: no se distinguen las copias ni las páginas desactualizadas.',
  'coverage.ageUnknown_one': 'No se sabe si {{count}} página está al día.',
  'coverage.ageUnknown_other': 'No se sabe si {{count}} páginas están al día.',
  'coverage.todo_one': '{{count}} página necesita trabajo',
  'coverage.todo_other': '{{count}} páginas necesitan trabajo',
  'coverage.outdated': 'desactualizada',
  'coverage.missing': 'pendiente',
  'coverage.home': 'Página de inicio',
  'coverage.more': 'Mostrar más',
  'coverage.current': 'al día',
  'overview.own': 'Nuestra documentación',
  'overview.public': 'Documentación pública',
  'overview.open': 'Abrir en el resumen',
  'overview.owner': 'Propietario',
  'overview.all': 'Todos',
  'overview.sort': 'Ordenar por',
  'overview.byTitle': 'Título',
  'overview.byWork': 'Más trabajo primero',
  'overview.total': 'Total',
  'overview.notCounted': 'Sin contar',
  'overview.unknown': 'traducida, vigencia desconocida',
  'overview.percent': 'El porcentaje cuenta las dos primeras.',
  'overview.reading': 'Leídos: {{done}} de {{total}}',
  'overview.untranslated': 'Sin traducciones: {{number}}',
  'overview.unbuilt': 'Sin generar o sin lista de páginas: {{number}}',
  'overview.failed': 'No se pudo leer.',
  'work.changed': 'Ha cambiado: {{section}}',
  'work.missing': 'Falta: {{section}}',
  'work.removed': 'Ya no está en el original: {{section}}',
  'work.unnamed': 'Una sección sin título conocido necesita trabajo.',
  'work.edit': 'Editar',
  'work.source': 'Fuente del original',
  'work.none': 'No consta ninguna página que necesite trabajo.',
  'work.incomplete': 'Se desconocen algunos títulos o secciones.',
  'work.save': 'Guardar como CSV',
  'mistake.unknownKey':
    'Esta anotación no existe. Usa una de estas: {{known}}.',
  'mistake.unknownSitefile':
    'Ningún sitefile tiene el id «{{value}}». Corrígelo o añade el sitefile a techdocs.translations.sitefiles.',
  'mistake.invalidUrl':
    '«{{value}}» no es una dirección web. Empieza por https://.',
  'mistake.unknownUrl':
    'Ningún sitefile cubre «{{value}}». Añade uno a techdocs.translations.sitefiles.',
  'mistake.invalidLanguage':
    '«{{value}}» no es una etiqueta de idioma. Usa una como en, ja o pt-BR.',
  'mistake.missingLanguage':
    'Una traducción debe indicar su idioma. Añade esta anotación con una etiqueta como ja.',
  'mistake.invalidLanguages':
    '«{{value}}» no se puede leer por completo. Escribe las etiquetas con el original primero: en, ja, zh-Hant=tw.',
  'mistake.emptyFolder':
    'La documentación generada no tiene páginas en «{{value}}». Corrige la entrada o escribe tag=folder.',
  'mistake.unlistedRoot':
    'La raíz de la documentación no está en ningún idioma de la lista. Pon su idioma primero o indícalo en techdocs-translations/language.',
  'mistake.invalidSwitch': '«{{value}}» no tiene efecto. Escribe true o false.',
  'mistake.invalidLimit':
    '«{{value}}» prohíbe la traducción automática, como cualquier valor desconocido. Escribe false, browser o true.',
  'mistake.missingOrigin':
    'No puedes ver ninguna entidad «{{value}}» con documentación. Escribe el original como kind:namespace/name.',
  'mistake.circularOrigin':
    'Los orígenes forman un círculo, o un sitefile indica otro. Quita esta anotación del original.',
  'mistake.missingKind':
    '«{{value}}» no indica el tipo, así que TechDocs lo ignora. Escríbalo como kind:namespace/name.',
  'mistake.noDocs':
    'Esta entidad no tiene documentación. Añade backstage.io/techdocs-ref o techdocs-translations/url.',
  'directory.title': 'Traducciones',
  'directory.documents': 'Documentos',
  'directory.search': 'Buscar por título, id o idioma',
  'directory.count_one': '{{count}} documento',
  'directory.count_other': '{{count}} documentos',
  'directory.previous': 'Anterior',
  'directory.next': 'Siguiente',
  'directory.configuration': 'Configuración',
  'directory.noProblems': 'No hay problemas en los sitefiles.',
  'directory.error': 'Error',
  'directory.warning': 'Advertencia',
  'directory.sourceLoading': 'Cargando…',
  'directory.sourceReady_one': '{{count}} sitefile cargado.',
  'directory.sourceReady_other': '{{count}} sitefiles cargados.',
  'directory.sourceKept': 'Ha fallado. Se usa la última copia válida.',
  'directory.sourceFailed': 'Ha fallado.',
  'explain.title': 'Probar una dirección',
  'explain.label': 'Dirección de una página de documentación',
  'explain.site': 'Esta dirección pertenece a «{{title}}» ({{id}}).',
  'explain.notAUrl':
    'Esto no es una dirección. Empieza por https://, o por / para una página del portal.',
  'explain.tooLong': 'Esta dirección supera el límite de {{limit}} caracteres.',
  'explain.noRoot':
    'Ningún sitefile tiene una url que contenga esta dirección.',
  'explain.request': 'Añadir un sitefile',
  'explain.rule': 'Coincide la regla {{number}} de {{id}}: {{rule}}',
  'explain.homePage': 'Las páginas de inicio se corresponden entre sí.',
  'explain.noRules':
    'No hay reglas, así que solo se corresponden las páginas de inicio.',
  'explain.noMatch': 'Ninguna regla coincide con esta página.',
  'explain.notListed':
    'La página correspondiente no está entre las páginas de ese sitio.',
};
