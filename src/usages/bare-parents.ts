import type { SourceFile } from '#api';
import type { FoundLookup } from './lookups.js';
import type { Names } from './names.js';

const NAMED_AS_PREFIX = /(?:prefix|scope|i18n\w*|namespace|key)["']?\s*(?:=>|[:=])[\s{]*$/i;

/**
 * Keys that the project's own code puts together from a group, `'login.error'`, and a rest. Routes and views are often
 * named as groups are, so the rest must be in the file too, or the group be called a prefix.
 */
export function belowBareParents(
  { strings, text }: SourceFile,
  names: Names,
  isExplained: (offset: number) => boolean,
): FoundLookup[] {
  const literals = strings.filter((string) => string.kind === 'text');
  return literals.flatMap(({ value: parent, start, end }) => {
    const rests = parent.includes('.') && !isExplained(start) && !names.has(parent) ? names.below(parent) : [];
    if (rests.length === 0) return [];
    const lookupOf = (rest: string, span: { start: number; end: number }): FoundLookup => ({
      ...span,
      keys: [{ key: `${parent}.${rest}`, confidence: 'possible' }],
      reason: `may be joined to "${parent}"`,
    });
    if (NAMED_AS_PREFIX.test(text.slice(Math.max(0, start - 40), start)))
      return rests.map((rest) => ({ ...lookupOf(rest, { start, end }), reason: 'names a parent of the key' }));
    return literals
      .filter((literal) => rests.includes(literal.value) && !isExplained(literal.start))
      .map((literal) => lookupOf(literal.value, { start: literal.start, end: literal.end }));
  });
}
