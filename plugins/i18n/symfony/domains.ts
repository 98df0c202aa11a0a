import { writtenKeys } from '#api';
import type { Call, Expression, I18nProject, KeyReference, Lookup, SourceFile, WrittenKey } from '#api';

/** The domains that a message may be in; `null` is one that shows only at run time. */
export type Domains = (string | null)[];

export const DEFAULT_DOMAIN: Domains = ['messages'];

export function argumentOf(call: Call, position: number, name: string): Expression | undefined {
  return call.named.find((field) => field.name === name)?.value ?? call.args[position];
}

export function domainsOf(file: SourceFile, domain: Expression | undefined, otherwise: Domains): Domains {
  if (!domain || /^null$/i.test(file.text.slice(domain.start, domain.end))) return otherwise;
  const written = writtenKeys(file, domain).map(({ key }) => (typeof key === 'string' ? key : null));
  return written.length > 0 ? written : [null];
}

export function lookupIn(project: I18nProject, domains: Domains, { key, ...span }: WrittenKey, reason: string): Lookup {
  return { ...span, keys: domains.map((domain) => referenceIn(project, domain, key)), reason };
}

function referenceIn(project: I18nProject, domain: string | null, key: KeyReference['key']): KeyReference {
  if (domain === null) return { key, confidence: 'possible' };
  if (project.catalog.namespaces.includes(domain)) return { key, namespace: domain };
  // PO files have no namespace, and some applications lay their catalogs out in a way of their own.
  const name = domain.replace(/\W/g, '\\$&');
  return { key, catalogs: new RegExp(`^(?!(?:.*/)?translations/(?!${name}[.+])[^/]+\\.[\\w-]+\\.\\w+$)`) };
}
