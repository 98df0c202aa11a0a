import { ALWAYS_SHOWN, END, GLUED, NEXT_TEXT } from '../match/sketch.js';

export interface Overlap {
  id: number;
  /** The weight of the query's words that one text of the entry has. */
  weight: number;
}

/** Room for the words that the sketch takes for fixed though a plugin's notation makes them a placeholder. */
const MOST_MISSING = 1;

/**
 * The entries that share words with a query: `enough` of its weight, or any while lacking next to
 * none of their own words. Best first.
 */
export function scanWords(words: Uint16Array, wordWeights: ReadonlyMap<number, number>, enough: number): Overlap[] {
  const weights = new Uint16Array(0x10000);
  const countedIn = new Int32Array(0x10000).fill(-1);
  for (const [word, weight] of wordWeights) weights[word] = weights[word | ALWAYS_SHOWN] = weight;
  weights[END] = weights[NEXT_TEXT] = 1;

  const found: Overlap[] = [];
  let id = 0;
  let text = 0;
  let weight = 0;
  let missing = 0;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as number;
    if (weights[word] === 0) {
      missing += word & ALWAYS_SHOWN;
    } else if (word <= NEXT_TEXT) {
      if (weight >= enough || (weight > 0 && missing <= MOST_MISSING)) found.push({ id, weight });
      if (word === END) id++;
      text++;
      weight = missing = 0;
    } else if (countedIn[word >> 1] !== text) {
      countedIn[word >> 1] = text;
      weight += weights[word] as number;
    }
  }
  return found.sort((a, b) => b.weight - a.weight || a.id - b.id);
}

/** The entries in which a placeholder or tag touches a word. */
export function scanGlued(words: Uint16Array): number[] {
  return scanWords(words, new Map([[GLUED, 1]]), 1).map(({ id }) => id);
}

/** The first index in `[low, high)` at which a rising test holds, or `high`. */
export function firstWhere(low: number, high: number, holds: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
