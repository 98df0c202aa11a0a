import type { CatalogView, KeyReference } from '#api';

/** A server often hands its scripts only the part of a catalog that lies under one of these. */
const SCRIPT_ROOTS = ['js', 'admin_js', 'javascript', 'javascripts', 'client', 'frontend'];

/** The root under which a key is found, for one that is not found as it is written. */
export function scriptRootOf(catalog: CatalogView, key: KeyReference['key']): string | undefined {
  if (typeof key !== 'string' || catalog.has({ key })) return undefined;
  return SCRIPT_ROOTS.find((root) => catalog.has({ key: `${root}.${key}` }));
}
