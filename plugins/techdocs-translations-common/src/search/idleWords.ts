import { fold } from './fold';

// What people put around the words that they look for. Docs seldom ask or say "I", so rarity would not tell these.
const BY_LANGUAGE: Record<string, string> = {
  en: 'how what when where why which who do does can should i my me we a an the to of in on for with from and or is are it that',
  de: 'wie was wann wo warum welche welcher kann soll ich man mein meine meinen der die das den dem ein eine einen zu von in auf aus für mit und oder ist',
  es: 'cómo qué cuándo dónde cuál por puedo yo mi mis el la los las un una de del en con para y o es se',
  fr: 'comment quoi quand où pourquoi quel quelle que je mon ma mes le la les un une des de du en avec pour et ou est',
  it: 'come cosa quando dove perché quale posso io mio mia il lo la le un una di in con per e o è si',
  nl: 'hoe wat wanneer waar waarom welke kan ik mijn de het een van in op met voor en of is',
  pt: 'como que quando onde qual por posso eu meu minha o a os as um uma de do da em com para e ou é se',
  ru: 'как что когда где почему зачем какой можно ли я мне мой моё в на с к по за из для и или это такое',
  uk: 'як що коли де чому який можна чи я мені мій в у на з до для і або це',
  ja: '方法 仕方 方 何',
  zh: '如何 怎么 怎样 怎麼 怎樣 什么 什麼 为什么 為什麼 我 我的 的 中的 是 在 和 吗 嗎 用',
  ko: '어떻게 무엇 방법 법 왜',
};

export function listIdleWords(languages: readonly string[]): Set<string> {
  const lists = languages.map(tag => BY_LANGUAGE[tag.split('-')[0]] ?? '');
  return new Set(fold(lists.join(' ')).split(' '));
}
