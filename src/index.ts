// The library. All that is exported here is kept working in later releases.
import type { DefinitionOptions } from './graph/definitions.js';
import type { DefinitionsResult, ReferencesResult, TraceResult } from './graph/results.js';
import type { TraceOptions as GraphOptions } from './graph/trace.js';
import { type ProjectOptions, withProject, withProjects } from './host/open.js';
import { searchEach } from './search/results.js';
import { searchProject } from './search/search.js';
import type * as Search from './search/types.js';

export type { DefinitionOptions, ProjectOptions };
export type SearchOptions = Omit<Search.SearchOptions, 'maxKeys' | 'keepPartial'>;
export type SearchResult = Omit<Search.SearchResult, 'otherKeys' | 'moreKeys'>;
export type TraceOptions = Pick<GraphOptions, 'direction' | 'depth'>;
export type {
  CallNode,
  CallSite,
  DefinitionsResult,
  FoundDefinition,
  Reference,
  ReferencesResult,
  TraceResult,
} from './graph/results.js';
export { UserError } from './project/errors.js';
export type { Warning } from './project/warnings.js';
export type { EntryResult, KeyResult, MatchKind, Placeholder, Suggestion, TextHit, Usage } from './search/types.js';

/** Runs the search of `cs TEXT --json`, with the same configuration and plugins. Bad input rejects with a `UserError`. */
export function search(text: string, options: SearchOptions & ProjectOptions = {}): Promise<SearchResult> {
  return withProjects(options, (projects) => searchEach(projects, (project) => searchProject(project, text, options)));
}

/** The callers and callees of `name`, `Class.method` or `file:line`, as `cs NAME --trace-all --json` gives them. */
export async function trace(name: string, options: TraceOptions & ProjectOptions = {}): Promise<TraceResult> {
  const graph = await import('./graph/trace.js');
  return withProject(options, (project) => graph.trace(project, name, options));
}

/** As `cs def NAME --json`. */
export async function findDefinitions(
  name: string,
  options: DefinitionOptions & ProjectOptions = {},
): Promise<DefinitionsResult> {
  const graph = await import('./graph/definitions.js');
  return withProject(options, (project) => graph.findDefinitions(project, name, options));
}

/** As `cs refs NAME --json`. */
export async function findReferences(name: string, options: ProjectOptions = {}): Promise<ReferencesResult> {
  const graph = await import('./graph/references.js');
  return withProject(options, (project) => graph.findReferences(project, name));
}
