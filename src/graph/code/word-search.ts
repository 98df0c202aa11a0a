import { setImmediate } from 'node:timers/promises';
import type { Files } from '../../files/files.js';
import type { Project } from '../../project/project.js';
import { groupBy, remembered } from '../../util/collections.js';
import { WordIndex } from './word-index.js';
import { linePattern } from './words.js';

export interface WordQuery {
  word: string;
  /** What the line must look like, with `NAME` for the word. */
  shapes: readonly (RegExp | undefined)[];
  endings: readonly string[];
}

interface Pass {
  queries: WordQuery[];
  found: Promise<string[]>;
}

/** Reading this many files once is quicker than the several passes that a trace makes. */
const READ_WITHOUT_RIPGREP = 1000;
/** So is checking the stamps of this many. */
const MOST_INDEXED = 5000;

/** Gathers the words that concurrent look-ups ask for, so that one pass of ripgrep serves them all. */
export class WordSearch {
  readonly #files: Files;
  readonly #index: WordIndex | undefined;
  readonly #byEndings = new Map<string, Promise<readonly string[]>>();
  #waiting: Pass | undefined;
  #running: Promise<unknown> = Promise.resolve();

  constructor(project: Project) {
    const { files, cache } = project;
    this.#files = files;
    // A project that stays open has its texts in memory.
    this.#index = cache.folder && files.observations ? new WordIndex(project) : undefined;
  }

  /** The files that fit the query, among those that fit the other queries of its pass. */
  async candidates(query: WordQuery): Promise<readonly string[]> {
    const all = await this.#withEndings(query.endings);
    if (this.#index && all.length <= MOST_INDEXED) return this.#index.mayHold(all, query.word);
    if (all.length <= READ_WITHOUT_RIPGREP) return all;
    this.#waiting ??= this.#nextPass();
    this.#waiting.queries.push(query);
    return this.#waiting.found;
  }

  #withEndings(endings: readonly string[]): Promise<readonly string[]> {
    return remembered(this.#byEndings, endings.join(), () => this.#files.withEndings(endings));
  }

  #nextPass(): Pass {
    const queries: WordQuery[] = [];
    const found = this.#running.then(async () => {
      // What the last pass set in motion gets its turn to ask first.
      await setImmediate();
      this.#waiting = undefined;
      return this.#run(queries);
    });
    this.#running = found.catch(() => undefined);
    return { queries, found };
  }

  async #run(queries: WordQuery[]): Promise<string[]> {
    const extensions = [...new Set(queries.flatMap(({ endings }) => endings))];
    const patternFor = (asked: { word: string }[], shape?: RegExp) =>
      linePattern([...new Set(asked.map(({ word }) => word))], shape);
    const asked = queries.flatMap(({ word, shapes }) => shapes.map((shape) => ({ word, shape })));
    const patterns = [...groupBy(asked, ({ shape }) => shape)].map(([shape, group]) => patternFor(group, shape));
    try {
      return await this.#files.matching({ patterns, extensions });
    } catch {
      // Shapes only narrow the search, so one that ripgrep cannot compile costs time and nothing else.
      return this.#files.matching({ patterns: [patternFor(queries)], extensions });
    }
  }
}
