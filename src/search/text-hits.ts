import type { ProjectIndex } from '../catalog/project-index.js';
import { excerpt } from '../files/excerpt.js';
import { byEnding, comparePlaces, isTestPath } from '../files/paths.js';
import type { TextMatch } from '../match/text-match.js';
import { shownPath } from '../project/project.js';
import type { MatchingLine } from '../text/matching-lines.js';
import type { EntryMatch } from './entry-matches.js';
import type { KeyResult, TextHit } from './types.js';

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
  const linesOf = (file: string) => listed.get(file) ?? (listed.set(file, new Set()).get(file) as Set<number>);
  const shown = new Map<string, string>();
  const show = (path: string) => shown.get(path) ?? (shown.set(path, shownPath(project, path)).get(path) as string);
  for (const { entry } of matches) {
    const known = linesOf(show(entry.catalog.path));
    for (let line = entry.line; line <= entry.endLine; line++) known.add(line);
  }
  for (const { file, line } of keys.flatMap(({ entries, usages }) => [...entries, ...usages])) linesOf(file).add(line);

  const catalogPaths = catalogsOnly(index);
  const codeEndings = new Map(project.codeEndings.map((ending) => [ending, true]));
  const standingOf = (path: string) =>
    catalogPaths.has(path) ? 3 : !byEnding(path, codeEndings) ? 2 : Number(isTestPath(path));
  const standings = new Map<string, number>();
  const ranked: { hit: TextHit; standing: number }[] = [];
  for (const { file: path, line, column, content, match } of lines) {
    const file = show(path);
    if (linesOf(file).size === linesOf(file).add(line).size) continue;
    const standing = standings.get(path) ?? standingOf(path);
    standings.set(path, standing);
    const placeholders = match?.placeholders.length ? match.placeholders : undefined;
    ranked.push({
      hit: { file, line, column, text: excerpt(content, column), placeholders, inCatalog: standing === 3 || undefined },
      standing: standing === 0 && (match || isLabel(content, column - 1, queryLength)) ? -1 : standing,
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
