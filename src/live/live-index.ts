import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { searchIndex } from '../search/search.js';
import type { SearchOptions, SearchResult } from '../search/types.js';
import { type Usage, UsageFinder } from '../usages/usage-finder.js';

/** A project between two changes. It keeps its answers, which any change would make stale. */
export class LiveIndex {
  readonly index: ProjectIndex;
  readonly #usages = new Map<Message, Usage[]>();
  #finder: UsageFinder | undefined;

  constructor(index: ProjectIndex) {
    this.index = index;
  }

  get finder(): UsageFinder {
    return (this.#finder ??= new UsageFinder(this.index));
  }

  /** One list for each message. Paths are relative to the project's root. */
  async usagesOf(messages: readonly Message[]): Promise<Usage[][]> {
    const unknown = messages.filter((message) => !this.#usages.has(message));
    if (unknown.length > 0)
      for (const [message, usages] of await this.finder.find(unknown)) this.#usages.set(message, usages);
    return messages.map((message) => this.#usages.get(message) ?? []);
  }

  /** Its callers show lists that scroll, which have room for partial matches. */
  search(text: string, options?: SearchOptions): Promise<SearchResult> {
    return searchIndex(this.index, text, { keepPartial: true, ...options }, this.finder);
  }
}
