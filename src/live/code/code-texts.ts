import type { FileQuery, Files } from '../../files/files.js';
import { byEnding, isUnder } from '../../files/paths.js';
import { LinePattern } from './line-pattern.js';
import { TrigramFilter } from './trigrams.js';

/** A larger project is left to ripgrep, which needs no memory. */
const MOST_FILES = 10_000;
const MOST_PATTERNS = 2000;

interface CodeText {
  path: string;
  /** The revision in which it last changed. */
  revision: number;
  filter?: TrigramFilter;
}

/** The files that fit a pattern, as of a revision. */
interface Search {
  pattern: LinePattern;
  revision: number;
  found: Set<CodeText>;
}

/** The code of a project in memory. A pattern that was asked before is tried only on the files that changed since. */
export class CodeTexts {
  readonly #files: Files;
  readonly #endings: Map<string, true>;
  readonly #searches = new Map<string, Search>();
  #texts: CodeText[] = [];
  #revision = 0;

  constructor(files: Files, endings: readonly string[]) {
    this.#files = files;
    this.#endings = tableOf(endings);
  }

  /** False when there are too many files. */
  preload(): boolean {
    if (this.#texts.length > MOST_FILES) return false;
    for (const text of this.#texts) this.#filterOf(text);
    return true;
  }

  setPaths(paths: readonly string[]): void {
    const known = new Map(this.#texts.map((text) => [text.path, text]));
    const revision = ++this.#revision;
    this.#texts = paths
      .filter((path) => byEnding(path, this.#endings))
      .map((path) => known.get(path) ?? { path, revision });
  }

  forget(changed: string): void {
    const revision = ++this.#revision;
    for (const text of this.#texts)
      if (isUnder(changed, text.path)) Object.assign(text, { revision, filter: undefined });
  }

  /** Undefined when it takes ripgrep to answer. */
  matching({ patterns, extensions, ignoreCase = false }: FileQuery): string[] | undefined {
    if (this.#texts.length > MOST_FILES || !extensions?.every((ending) => this.#endings.has(ending))) return undefined;
    const found = new Set<CodeText>();
    for (const pattern of patterns) {
      const search = this.#searchFor(pattern, ignoreCase);
      if (!search) return undefined;
      for (const text of this.#updated(search).found) found.add(text);
    }
    const wanted = tableOf(extensions);
    return this.#texts.filter((text) => found.has(text) && byEnding(text.path, wanted)).map(({ path }) => path);
  }

  #searchFor(source: string, ignoreCase: boolean): Search | undefined {
    const identity = `${ignoreCase}\0${source}`;
    if (!this.#searches.has(identity)) {
      const pattern = LinePattern.compile(source, ignoreCase);
      if (this.#searches.size > MOST_PATTERNS) this.#searches.clear();
      if (pattern) this.#searches.set(identity, { pattern, revision: 0, found: new Set() });
    }
    return this.#searches.get(identity);
  }

  #updated(search: Search): Search {
    const { pattern, revision, found } = search;
    for (const text of revision === this.#revision ? [] : this.#texts) {
      if (text.revision <= revision) continue;
      if (pattern.mayFit(this.#filterOf(text)) && pattern.fits(this.#files.read(text.path) ?? '')) found.add(text);
      else if (revision > 0) found.delete(text);
    }
    search.revision = this.#revision;
    return search;
  }

  #filterOf(text: CodeText): TrigramFilter {
    return (text.filter ??= new TrigramFilter(this.#files.read(text.path) ?? ''));
  }
}

function tableOf(endings: readonly string[]): Map<string, true> {
  return new Map(endings.map((ending) => [ending, true]));
}
