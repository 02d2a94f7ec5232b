const ENTITY_REF = /^(?:(\w[\w.-]*):)?(?:(\w[\w.-]*)\/)?(\w[\w.-]*)$/;

/** Completes `[kind:][namespace/]name`, in lower case. */
export function normalizeEntityRef(
  text: string,
  defaults: { kind?: string; namespace?: string } = {},
): string | undefined {
  const match = ENTITY_REF.exec(text.trim());
  if (!match) return undefined;
  const [, kind = defaults.kind, namespace = defaults.namespace, name] = match;
  return `${kind ?? 'component'}:${namespace ?? 'default'}/${name}`.toLowerCase();
}

/**
 * The address by which the resolver knows an entity's TechDocs, wherever a
 * portal has mounted its reader.
 */
export function entityRefToRoot(entityRef: string): string {
  const [kind, namespace, name] = entityRef.split(/[:/]/);
  return `/docs/${namespace}/${kind}/${name}/`;
}

/** The entity whose TechDocs an address is in, and the rest of the address. */
export function splitDocsAddress(
  address: string,
): { entityRef: string; rest: string } | undefined {
  const match =
    /^\/docs\/([\w.-]+)\/([\w.-]+)\/([\w.-]+)(?:\/|$|(?=[?#]))/.exec(address);
  if (!match) return undefined;
  const [root, namespace, kind, name] = match;
  return {
    entityRef: `${kind}:${namespace}/${name}`.toLowerCase(),
    rest: address.slice(root.length),
  };
}
