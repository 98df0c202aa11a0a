import type { SourceFile } from '#api';
import { addTo } from '../util/collections.js';

/** For each string that a variable holds, by its start, the places where a call is given that variable. */
export function placesPassedOn(file: SourceFile): Map<number, number[]> {
  const places = new Map<number, number[]>();
  for (const { args, form } of file.calls) {
    const [first] = args;
    if (form === 'element' || (first?.kind !== 'name' && first?.kind !== 'member')) continue;
    const value = file.valueOf(first);
    if (value.kind === 'text' || value.kind === 'template') addTo(places, value.start, first.start);
  }
  return places;
}
