import { joinKey, type CatalogView, type Expression, type KeyReference, type Lookup } from '#api';
import type { SourceFile, Template } from '#api';

export const DEFAULT_TABLE = 'Localizable';

/** What an interpolated string, integer or floating-point number leaves in a key. */
const SPECIFIERS = ['%@', '%lld', '%lf', '%d', '%llu', '%f', '%u'];
const MAX_SPELLINGS = 400;

export interface Site {
  file: SourceFile;
  catalog: CatalogView;
  /** Undefined for a table that is only known at run time. */
  table: string | undefined;
  reason: string;
}

/** The lookups of a literal that Swift takes for a key. A variable or a sum is a plain `String`, shown as it is. */
export function literalLookups(site: Site, literal: Expression | undefined): Lookup[] {
  if (literal?.kind === 'choice') return literal.options.flatMap((option) => literalLookups(site, option));
  if (literal?.kind !== 'text' && literal?.kind !== 'template') return [];
  const { start, end } = literal;
  if (isSum(site.file, literal)) return [];
  const keys = literal.kind === 'text' ? [{ key: literal.value, namespace: site.table }] : interpolated(site, literal);
  // The key is shown where the table lacks it, which is how SwiftUI is usually written.
  return [{ start, end, keys, reason: site.reason, optional: true }];
}

function isSum({ text }: SourceFile, literal: Expression): boolean {
  if (literal.kind !== 'template') return false;
  return literal.parts.some(
    (part) => typeof part !== 'string' && !/\\#?\(\s*$/.test(text.slice(literal.start, part.start).slice(-40)),
  );
}

function interpolated({ file, catalog, table: namespace }: Site, { parts }: Template): KeyReference[] {
  let spellings = [''];
  for (const part of parts) {
    const options = typeof part === 'string' ? [part.replaceAll('%', '%%')] : specifiersOf(file, part, parts.length);
    spellings = spellings.flatMap((head) => options.map((option) => head + option)).slice(0, MAX_SPELLINGS);
  }
  const keys = spellings.filter((key) => catalog.has({ key, namespace }));
  if (keys.length > 0)
    return keys.map((key) => ({ key, namespace, confidence: keys.length > 1 ? 'possible' : 'certain' }));
  return [{ key: joinKey(...parts.flatMap((part) => (typeof part === 'string' ? [part] : ['%', null]))), namespace }];
}

function specifiersOf({ text }: SourceFile, hole: Expression, partCount: number): string[] {
  const named = /\bspecifier: ?"([^"]+)"/.exec(text.slice(hole.start, hole.end))?.[1];
  return named ? [named] : SPECIFIERS.slice(0, partCount > 7 ? 2 : undefined);
}
