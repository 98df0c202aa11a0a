import type { I18nProject, KeyReference } from '#api';

export interface Message {
  id: KeyReference['key'];
  /** `null` is a context that shows only at run time. */
  context?: string | null;
  domain?: string;
  /** It is looked up in the browser. */
  inScript?: boolean;
}

/** By convention, what scripts need is kept in a domain of its own: `djangojs`, `messages-js`. */
const SCRIPT_DOMAIN = /js\.pot?$/;
const SERVER_DOMAIN = /(?<!js)\.pot?$/;

export function referencesTo(project: I18nProject, { id: key, context, domain, inScript }: Message): KeyReference[] {
  if (context === null) {
    const names = typeof key === 'string' ? project.catalog.keysWithText(key) : [];
    return names.flatMap((name) => (name.key === key && name.context ? [{ ...name, confidence: 'possible' }] : []));
  }
  const paths = catalogPaths(project);
  const named = domain
    ? new RegExp(`(?:^|/)${domain.replace(/\W/g, '\\$&')}(?:[-.][a-z]{2,3}(?:[-_@]\\w+)?)?\\.pot?$`)
    : undefined;
  // In `po/de.po` the name is a locale, and tells nothing of the domain.
  if (named && paths.some((path) => named.test(path) && path.endsWith('.po')))
    return [{ key, context, catalogs: named }];
  if (!paths.some((path) => SCRIPT_DOMAIN.test(path))) return [{ key, context }];
  return [
    { key, context, catalogs: inScript ? SCRIPT_DOMAIN : SERVER_DOMAIN },
    { key, context, confidence: 'possible' },
  ];
}

const catalogsByListing = new WeakMap<readonly string[], string[]>();

function catalogPaths({ paths }: I18nProject): string[] {
  const catalogs = catalogsByListing.get(paths) ?? paths.filter((path) => /\.pot?$/.test(path));
  catalogsByListing.set(paths, catalogs);
  return catalogs;
}
