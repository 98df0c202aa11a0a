import { closest, distance } from 'fastest-levenshtein';

/** `; did you mean "x"?` for the known name that is nearest to a wrong one; nothing if none has much in common. */
export function suggestion(wrong: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const nearest = closest(wrong, [...known]);
  const isNear = distance(wrong, nearest) <= Math.max(wrong.length, nearest.length) * 0.6;
  return isNear ? `; did you mean "${nearest}"?` : '';
}
