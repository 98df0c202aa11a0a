import type { Project } from '../project/project.js';
import { shownWarnings } from '../project/project.js';
import type { SearchOptions, SearchResult } from '../search/types.js';
import { Sources } from '../syntax/sources.js';
import type { Location, TraceResult } from './results.js';
import { trace, traceFrom, type TraceOptions } from './trace.js';

/** A search whose `roots` are the functions around its usages. The `sites` of a root are the usages in it. */
export type TextTraceResult = SearchResult & Pick<TraceResult, 'roots'>;

export interface TextTraceOptions extends Omit<TraceOptions, 'names'> {
  search?: SearchOptions;
  /** How many usages of a key, or lines of text, are followed. */
  maxUsages?: number;
}

/**
 * Traces what a person typed: a function of exactly that name, else the usages of the keys that show the text,
 * else a function of that name in another style, else the code that holds the text.
 */
export async function traceNameOrText(
  project: Project,
  text: string,
  options: TextTraceOptions = {},
  sources = new Sources(project),
): Promise<TraceResult | TextTraceResult> {
  // What some text calls is no question.
  if (options.direction === 'callees') return trace(project, text, options, sources);
  const exact = await trace(project, text, { ...options, names: 'exact' }, sources);
  if (exact.roots.length > 0) return exact;

  const { searchProject } = await import('../search/search.js');
  // A part of a longer name is a slip, and should bring suggestions.
  const isName = /^[\w$.#:]+$/.test(text);
  const found = await searchProject(project, text, { ...options.search, ...(isName && { wholeWords: true }) }, sources);
  const follow = async (places: Location[], result: SearchResult): Promise<TextTraceResult> => {
    const roots = await traceFrom(project, places, options, sources);
    return { ...result, roots, warnings: shownWarnings(project) };
  };
  const whole = found.keys.filter(({ match }) => match !== 'partial');
  const keys = whole.length > 0 ? whole : found.keys;
  const usages = keys.flatMap((key) => key.usages.slice(0, options.maxUsages));
  if (usages.length > 0) return follow(usages, found);

  const alike = await trace(project, text, { ...options, names: 'alike' }, sources);
  if (alike.roots.length > 0) return alike;
  const inCode = found.text.filter(({ file, inCatalog }) => !inCatalog && project.registry.languageOf(file));
  if (inCode.length + keys.length > 0) return follow(inCode.slice(0, options.maxUsages), { ...found, text: inCode });
  return trace(project, text, options, sources);
}
