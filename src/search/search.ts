import { type ProjectIndex, withIndex } from '../catalog/project-index.js';
import { fileName } from '../files/paths.js';
import { tidy } from '../match/fold.js';
import { Query } from '../match/query.js';
import { UserError } from '../project/errors.js';
import { type Project, shownPath, shownWarnings } from '../project/project.js';
import { Sources } from '../syntax/sources.js';
import { directHits, finderOf, type TextQuery } from '../text/direct.js';
import type { MatchingLine } from '../text/matching-lines.js';
import { compileRegex, repairRegex } from '../text/regex.js';
import { UsageFinder } from '../usages/usage-finder.js';
import { type EntryMatch, matchEntries, matchEntriesByRegex } from './entry-matches.js';
import { keyResults } from './keys.js';
import { catalogsOnly, textHits } from './text-hits.js';
import type { SearchOptions, SearchResult } from './types.js';

export const LONGEST_QUERY = 10_000;

/** From a text to its entries, keys and usages, and to the lines that hold it. */
export async function searchProject(
  project: Project,
  text: string,
  options: SearchOptions = {},
  sources = new Sources(project),
): Promise<SearchResult> {
  const query = textQuery(project, text, options);
  if (options.fileOnly) {
    const files = filesNamed(project, (await project.files.list()).paths, query);
    return { schema: 1, query: text, keys: [], text: [], files, warnings: shownWarnings(project) };
  }
  // ripgrep runs while the catalogs are read.
  const direct = startDirect(project, query);
  return withIndex(project, sources, (index) => searchWith(index, text, query, direct, options));
}

/** As `searchProject`, for a caller that keeps the index between searches. */
export function searchIndex(
  index: ProjectIndex,
  text: string,
  options: SearchOptions = {},
  finder?: UsageFinder,
): Promise<SearchResult> {
  const query = textQuery(index.project, text, options);
  return searchWith(index, text, query, startDirect(index.project, query), options, finder);
}

async function searchWith(
  index: ProjectIndex,
  text: string,
  textual: TextQuery,
  direct: Promise<MatchingLine[]>,
  options: SearchOptions,
  finder?: UsageFinder,
): Promise<SearchResult> {
  const { project } = index;
  const query = textual.regex ? undefined : new Query(text, options.caseSensitive);
  const matches = query ? matchEntries(index, query, options) : matchEntriesByRegex(index, finderOf(textual), options);
  const [{ keys, ...notFollowed }, literal, rendered] = await Promise.all([
    keyResults(index, () => finder ?? new UsageFinder(index), matches, options),
    direct,
    query && !isExplained(matches) ? hardCoded(index, query) : [],
  ]);
  const hits = textHits(index, [...literal, ...rendered], matches, keys, text.trim().length);
  const explained = matches.reduce((most, match) => Math.max(most, match.kind === 'partial' ? match.explained : 1), 0);
  const suggestions =
    query && explained < 1 && hits.length === 0
      ? (await import('./suggestions.js')).suggest(index, query, explained)
      : [];
  return {
    schema: 1,
    query: text,
    keys,
    ...notFollowed,
    text: hits,
    files: filesNamed(project, index.listing.paths, textual),
    suggestions: suggestions.length > 0 ? suggestions : undefined,
    warnings: shownWarnings(project),
  };
}

/** True when a catalog surely is where the text comes from. */
function isExplained(matches: EntryMatch[]): boolean {
  return matches.some(({ kind, explained }) => explained >= (kind === 'partial' ? 1 : 0.5));
}

async function hardCoded(index: ProjectIndex, query: Query) {
  const { hardCodedHits } = await import('../text/hard-coded.js');
  const catalogs = catalogsOnly(index);
  return hardCodedHits(index.project, query, (path) => catalogs.has(path));
}

function startDirect(project: Project, query: TextQuery): Promise<MatchingLine[]> {
  const direct = directHits(project, query);
  // It is awaited later, and must not count as unhandled if it fails before that.
  direct.catch(() => undefined);
  return direct;
}

function textQuery(
  { warnings }: Project,
  text: string,
  { regex, caseSensitive = false, wholeWords = false }: SearchOptions,
): TextQuery {
  if (text.length > LONGEST_QUERY)
    throw new UserError(`The text has ${text.length} characters; the limit is ${LONGEST_QUERY}.`);
  if (tidy(text).trim() === '') throw new UserError('The text to search for is empty.');
  if (!regex) return { text, caseSensitive, wholeWords };
  const { pattern, unclosed } = repairRegex(text);
  const compiled = compileRegex(pattern, caseSensitive);
  if (unclosed.length > 0)
    warnings.add({ message: `the unclosed ${unclosed.join(' and ')} in the pattern is taken literally` });
  return { text: pattern, regex: compiled, caseSensitive, wholeWords };
}

function filesNamed(project: Project, paths: readonly string[], query: TextQuery): string[] {
  const finder = finderOf(query);
  const isPath = query.text.includes('/');
  return paths
    .filter((path) => finder.test(path) && (isPath || finder.test(fileName(path))) && project.inScope(path))
    .map((path) => shownPath(project, path));
}
