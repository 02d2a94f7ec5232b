import { setTimeout as sleep } from 'node:timers/promises';

interface Entity {
  kind: string;
  metadata: {
    namespace: string;
    name: string;
    annotations?: Record<string, string>;
  };
}

const POLL_MS = 500;
const QUIET_POLLS = 6;
const BUILDS_AT_ONCE = 2;
const LOG_LINES = 15;

async function signIn(backendUrl: string): Promise<Record<string, string>> {
  for (;;) {
    const response = await fetch(`${backendUrl}/api/auth/guest/refresh`).catch(
      () => undefined,
    );
    if (response?.ok) {
      const { backstageIdentity } = await response.json();
      return { authorization: `Bearer ${backstageIdentity.token}` };
    }
    await sleep(POLL_MS);
  }
}

/** The catalog does not say when it has read everything, so this waits until it stops growing. */
async function listEntities(
  backendUrl: string,
  headers: Record<string, string>,
): Promise<Entity[]> {
  let entities: Entity[] = [];
  for (
    let quiet = 0;
    quiet < QUIET_POLLS * (entities.length > 2 ? 1 : 5);
    quiet++
  ) {
    await sleep(POLL_MS);
    const response = await fetch(`${backendUrl}/api/catalog/entities`, {
      headers,
    });
    const latest: Entity[] = response.ok ? await response.json() : [];
    if (latest.length !== entities.length) quiet = 0;
    entities = latest;
  }
  return entities;
}

function endOfLog(events: string): string {
  const messages = [...events.matchAll(/^data: (".*")$/gm)].map(([, text]) =>
    JSON.parse(text),
  );
  return messages.join('\n').split('\n').slice(-LOG_LINES).join('\n');
}

/** Has a starting portal build and index every entity's TechDocs, so that no reader waits for them. */
export async function buildDocs(backendUrl: string): Promise<void> {
  const headers = await signIn(backendUrl);
  const queue = (await listEntities(backendUrl, headers)).filter(
    entity => entity.metadata.annotations?.['backstage.io/techdocs-ref'],
  );

  async function work(): Promise<void> {
    for (let entity = queue.shift(); entity; entity = queue.shift()) {
      const { namespace, name } = entity.metadata;
      const triplet = `${namespace}/${entity.kind}/${name}`;
      const events = await (
        await fetch(`${backendUrl}/api/techdocs/sync/${triplet}`, { headers })
      ).text();
      console.log(
        events.includes('event: finish')
          ? `    ${name}`
          : `    ${name} could not be built:\n${endOfLog(events)}`,
      );
    }
  }
  console.log('==> Building the docs');
  await Promise.all(Array.from({ length: BUILDS_AT_ONCE }, work));
  await fetch(
    `${backendUrl}/api/search/.backstage/scheduler/v1/tasks/search_index_techdocs/trigger`,
    { method: 'POST', headers },
  );
}
