import type { ProjectIndex } from '../catalog/project-index.js';
import { excerpt } from '../files/excerpt.js';
import { byEnding, comparePlaces, isTestPath } from '../files/paths.js';
import type { TextMatch } from '../match/text-match.js';
import { shownPath } from '../project/project.js';
import type { MatchingLine } from '../text/matching-lines.js';
import { addIfNew, remembered } from '../util/collections.js';
import type { EntryMatch } from './entry-matches.js';
import type { KeyResult, TextHit } from './types.js';

const STANDING = { label: 0, code: 1, test: 2, other: 3, catalog: 4 };

/** The lines that the keys do not already account for: what looks like a label first, then other code, tests, other files and catalogs. */
export function textHits(
  index: ProjectIndex,
  lines: (MatchingLine & { match?: TextMatch })[],
  matches: EntryMatch[],
  keys: KeyResult[],
  queryLength: number,
): TextHit[] {
  const { project } = index;
  const listed = new Map<string, Set<number>>();
  const linesOf = (file: string) => remembered(listed, file, () => new Set<number>());
  const shown = new Map<string, string>();
  const show = (path: string) => remembered(shown, path, () => shownPath(project, path));
  for (const { entry } of matches) {
    const known = linesOf(show(entry.catalog.path));
    for (let line = entry.line; line <= entry.endLine; line++) known.add(line);
  }
  for (const { file, line } of keys.flatMap(({ entries, usages }) => [...entries, ...usages])) linesOf(file).add(line);

  const catalogPaths = catalogsOnly(index);
  const codeEndings = new Map(project.codeEndings.map((ending) => [ending, true]));
  const standingOf = (path: string) => {
    if (catalogPaths.has(path)) return STANDING.catalog;
    if (!byEnding(path, codeEndings)) return STANDING.other;
    return isTestPath(path) ? STANDING.test : STANDING.code;
  };
  const standings = new Map<string, number>();
  const ranked: { hit: TextHit; standing: number }[] = [];
  for (const { file: path, line, column, content, match } of lines) {
    const file = show(path);
    if (!addIfNew(linesOf(file), line)) continue;
    const standing = remembered(standings, path, () => standingOf(path));
    const placeholders = match?.placeholders.length ? match.placeholders : undefined;
    ranked.push({
      hit: {
        file,
        line,
        column,
        text: excerpt(content, column),
        placeholders,
        inCatalog: standing === STANDING.catalog || undefined,
      },
      standing:
        standing === STANDING.code && (match || isLabel(content, column - 1, queryLength)) ? STANDING.label : standing,
    });
  }
  return ranked.sort((a, b) => a.standing - b.standing || comparePlaces(a.hit, b.hit)).map(({ hit }) => hit);
}

/** True for a hit that is a whole string, or the whole text of an element. */
function isLabel(line: string, start: number, length: number): boolean {
  return (
    /(?:["'`>]|^)\s*$/.test(line.slice(Math.max(0, start - 80), start)) &&
    /^[\s.:!?…]*(?:["'`<]|$)/.test(line.slice(start + length, start + length + 80))
  );
}

/** The files that are catalogs and nothing else, and were read in full. */
export function catalogsOnly({ catalogs }: ProjectIndex): Set<string> {
  return new Set(catalogs.files.filter(({ inCode, problems }) => !problems && !inCode).map(({ path }) => path));
}
