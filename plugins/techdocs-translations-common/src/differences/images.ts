import { lastSegment } from '../sections/readBlock';
import { Fact, Facts, Lack, NO_LACK } from './facts';
import { isInLanguage } from './links';

const nameOf = ({ value }: Fact<unknown>) =>
  lastSegment(value)
    .replace(/\.\w+$/, '')
    .toLowerCase();

/** The original's images in whose place the translation has others, but for its own versions of them. */
export function compareImages<N>(
  { images: ours }: Facts<N>,
  { images: theirs }: Facts<N>,
  languages: readonly string[],
): Lack<N> {
  if (ours.length !== theirs.length) return NO_LACK;
  const names = new Set(theirs.map(nameOf));
  const inOriginal = ours.filter((image, i) => {
    // TechDocs inlines an SVG, and its name is lost.
    const hasName = ({ value }: Fact<N>) => !value.startsWith('data:');
    const pair = [image, theirs[i]];
    const isVersion = (each: Fact<N>) =>
      languages.some(language => isInLanguage(`/${nameOf(each)}`, language));
    return (
      !names.has(nameOf(image)) && pair.every(hasName) && !pair.some(isVersion)
    );
  });
  return { ...NO_LACK, inOriginal };
}
