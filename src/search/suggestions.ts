import { distance } from 'fastest-levenshtein';
import { sourceRank } from '../catalog/locales.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { scanWords } from '../catalog/scan.js';
import { sourceTextOf } from '../catalog/segment.js';
import type { CatalogEntry } from '../catalog/types.js';
import { withoutAccents } from '../match/fold.js';
import { Query } from '../match/query.js';
import { templatesOf } from '../match/template.js';
import { matchText } from '../match/text-match.js';
import { shownPath } from '../project/project.js';
import { uniqueBy } from '../util/collections.js';
import type { Suggestion } from './types.js';

const MOST_CANDIDATES = 400;
const MOST_SUGGESTIONS = 5;
const LEAST_LIKENESS = 0.6;
const LONGEST_COMPARED = 600;

/** The entries nearest to a query that none explains better than `toBeat`. */
export function suggest(index: ProjectIndex, query: Query, toBeat: number): Suggestion[] {
  const { catalogs, project } = index;
  const plain = new Query(withoutAccents(query.tidied));
  const letters = query.letters();
  // A typo leaves one half of a text whole.
  const halves =
    letters.length < 4 ? [letters] : [letters.subarray(0, letters.length >> 1), letters.subarray(letters.length >> 1)];
  const gap = (id: number) => Math.abs(catalogs.letterCountOf(id) - letters.length);
  const ids = new Set([
    ...scanWords(catalogs.words(), query.wordWeights(), query.weight * 0.3)
      .slice(0, MOST_CANDIDATES)
      .map(({ id }) => id),
    ...halves.flatMap((half) =>
      catalogs
        .idsWithLetters(half)
        .sort((a, b) => gap(a) - gap(b))
        .slice(0, MOST_CANDIDATES),
    ),
  ]);

  const scores = new Map<string, number>();
  const near: { entry: CatalogEntry; value: string; likeness: number }[] = [];
  for (const id of ids) {
    const entry = catalogs.entry(id);
    for (const value of entry && !entry.overridden ? [entry.value, sourceTextOf(entry) ?? ''] : []) {
      if (!entry || !value) continue;
      const likeness = scores.get(value) ?? likenessOf(index, entry, value, plain);
      scores.set(value, likeness);
      if (likeness >= LEAST_LIKENESS && likeness > toBeat) near.push({ entry, value, likeness });
    }
  }
  const rank = ({ locale }: CatalogEntry) => sourceRank(locale, project.settings.sourceLocale);
  near.sort((a, b) => b.likeness - a.likeness || rank(a.entry) - rank(b.entry) || a.entry.id - b.entry.id);
  return uniqueBy(near, ({ entry }) => entry.key)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ entry, value }) => {
      const locale = value === entry.value ? (entry.locale ?? null) : null;
      return { key: entry.key, value, locale, file: shownPath(project, entry.catalog.path), line: entry.line };
    });
}

/** From 0 to 1. `query` has no accents. */
function likenessOf({ messages }: ProjectIndex, entry: CatalogEntry, value: string, query: Query): number {
  const dialect = messages.dialectOf(entry);
  const text = withoutAccents(value);
  const match = matchText(text, query, dialect);
  if (match) return match.kind === 'partial' ? match.explained * 0.9 : Math.max(match.explained, 0.95);
  const readings = templatesOf(text, dialect, (each) => query.fold(each)).slice(0, 8);
  return Math.max(
    ...readings.map(({ pieces, holes }) => {
      const own = pieces
        .map((piece) => piece.text)
        .filter(Boolean)
        .join(' ')
        .slice(0, LONGEST_COMPARED);
      const typed = query.text.slice(0, LONGEST_COMPARED);
      // What the placeholders took is no difference.
      const filled = Math.min(Math.max(0, typed.length - own.length), holes.length * 12, own.length);
      const whole = 1 - (distance(own, typed) - filled) / (Math.max(own.length, typed.length) - filled);
      return Math.max(whole - (filled > 0 ? 0.1 : 0), isAdjacentPart(own, typed) ? LEAST_LIKENESS : 0);
    }),
  );
}

/** True when the query starts with the text's end or ends with its start, as one made of two entries does. */
function isAdjacentPart(text: string, typed: string): boolean {
  const words = typed.split(' ');
  return words.slice(1).some((_, at) => {
    const [head, tail] = [words.slice(0, at + 1).join(' '), words.slice(at + 1).join(' ')];
    return (
      (head.length * 4 >= typed.length && text.endsWith(head)) ||
      (tail.length * 4 >= typed.length && text.startsWith(tail))
    );
  });
}
