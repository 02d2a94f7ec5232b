import { Choice } from '../sources/choices';

export type NoticeKind = 'copy' | 'outdated' | 'olderVersion';

/** What a reader has to be told about the page in view. */
export function noticeKindOf(
  current: Choice | undefined,
): NoticeKind | undefined {
  if (current?.status === 'copy' || current?.status === 'outdated')
    return current.status;
  return current?.versionDifference === 'older' ? 'olderVersion' : undefined;
}
