// The library. All that is exported here is kept working in later releases.
import { type ProjectOptions, withProjects } from './host/open.js';
import { searchProjects } from './search/search.js';
import type { SearchOptions, SearchResult } from './search/types.js';

export type { ProjectOptions };
export { UserError } from './project/errors.js';
export type { Warning } from './project/warnings.js';
export type * from './search/types.js';

/** Runs the search of `cs TEXT --json`, with the same configuration and plugins. Bad input rejects with a `UserError`. */
export function search(text: string, options: SearchOptions & ProjectOptions = {}): Promise<SearchResult> {
  return withProjects(options, (projects) => searchProjects(projects, text, options));
}
