import type { PageModel } from '../../reader/PageModel';

/** Whether it is worth loading the code that knows for certain. */
export function mayTranslate({ settings, view }: PageModel): boolean {
  const listed = settings.machineTranslation;
  const limits = view.subjects.map(docs => docs.machineTranslation);
  return (
    Array.isArray(listed) &&
    !limits.includes('false') &&
    listed.some(entry =>
      (entry?.provider ?? entry) === 'browser'
        ? 'Translator' in window
        : !limits.includes('browser'),
    )
  );
}
