import {
  Alternate,
  entityRefToRoot,
  findPermission,
  Permission,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { usePage } from '../../reader/PageModel';
import { logOnce } from '../../ui/log';

/** What the annotations allow for a page. Undefined until the catalog has told of them all, and `unknown` where it cannot. */
export function usePermission(
  source?: Alternate,
): Permission | 'unknown' | undefined {
  const client = useClient();
  const { view, family, alternates } = usePage();
  const answers = useCell(client.answers.outcomes);
  const { permission, openQuestions, unseen } = findPermission({
    family,
    subjects: view.subjects,
    address: entityRefToRoot(view.host) + view.path,
    alternates,
    source,
    answerTo: question => answers.get(question)?.value,
  });

  useEffect(() => {
    client.ask(openQuestions);
    for (const ref of unseen)
      logOnce(
        `${view.host} is not translated by machine: ${ref} may forbid it, and the catalog lacks that entity or withholds it from this reader.`,
      );
  });
  const hasFailed = openQuestions.some(
    question => answers.get(question)?.error,
  );
  return permission ?? (hasFailed ? 'unknown' : undefined);
}

export function allowsSome(permission: ReturnType<typeof usePermission>) {
  return permission === 'anywhere' || permission === 'device';
}
