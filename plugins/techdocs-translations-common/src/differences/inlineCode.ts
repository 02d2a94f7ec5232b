import { Fact, Facts, Lack, NO_LACK } from './facts';
import { NameCheck } from './ownWords';
import { MADE_UP, NOT_ASCII_LETTER } from './sameCode';

const PLACEHOLDER = /<[^<>]+>|\{[^{}]+\}|\[[^[\]]+\]|"[^"]* [^"]*"/g;
const TOKEN = /[\w$@]+(?:[./-]\w+)*|--?\w[\w-]*/g;
// Unlike a name, it may be translated, or set as code by a translator alone.
const WORD = /^[A-Za-z][a-z]*(?:-[a-z]+)*$/;
// A capital begins the label of a key or a button.
const LABEL = /^(?!True$|False$|None$)[A-Z][a-z]*(?:[ +]\w+)*\W*$/;
const SNAKE_CASE = /^[A-Za-z\d.]+(?:_[A-Za-z\d.]+)+$/;

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
// A name in the plural loses its ending in most languages.
const simplify = (token: string) => token.toLowerCase().replace(/s$/, '');

/** The inline code of one side, with its tokens that the other has nowhere, not even as plain text. */
function listUnknown<N>({ inlineCode }: Facts<N>, other: Facts<N>) {
  const known = new Set(
    [...other.texts, ...other.inlineCode, ...other.code]
      .flatMap(({ value }) => tokensOf(value))
      .flatMap(token => [token, ...token.split(/[./]/)])
      .map(simplify),
  );
  return inlineCode
    .filter(({ value }) => !LABEL.test(value) && !MADE_UP.test(value))
    .map(code => ({
      ...code,
      tokens: tokensOf(code.value.replace(PLACEHOLDER, ' ')).filter(
        token => !known.has(simplify(token)),
      ),
    }))
    .filter(({ tokens }) => tokens.length > 0);
}

const hasName = ({ tokens }: { tokens: string[] }) =>
  tokens.some(token => !WORD.test(token));

/** A reference heads each option with its name, and seldom sets that as code. */
function areOtherOptions(...titles: Fact<unknown>[]): boolean {
  const names = titles.map(({ value }) => value.trim());
  return names.every(name => SNAKE_CASE.test(name)) && names[0] !== names[1];
}

/** The names in inline code that just one side has, and the words that others have replaced, as `false` may `true`. */
export function compareInlineCode<N>(
  original: Facts<N>,
  translation: Facts<N>,
  isTranslatedName: NameCheck,
): Lack<N> {
  const isTranslated = ({ value }: Fact<N>) =>
    NOT_ASCII_LETTER.test(value) || isTranslatedName(value);
  const [ours, theirs] = [original.title, translation.title];
  if (ours && theirs && areOtherOptions(ours, theirs) && !isTranslated(theirs))
    return {
      inOriginal: [{ node: ours.node, range: [0, ours.value.length] }],
      inTranslation: [],
    };

  const lacked = listUnknown(original, translation);
  const added = listUnknown(translation, original);
  const isAlike = lacked.length + added.length === 0;
  if (isAlike || translation.inlineCode.some(isTranslated)) return NO_LACK;

  if (lacked.length > 0 && added.length > 0)
    return { inOriginal: lacked, inTranslation: added };
  // Translators name more things in code than their original does.
  const hasMore = translation.inlineCode.length > original.inlineCode.length;
  return {
    inOriginal: lacked.filter(hasName),
    inTranslation: hasMore ? [] : added.filter(hasName),
  };
}
