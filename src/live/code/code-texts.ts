import type { FileQuery, Files } from '../../files/files.js';
import { byEnding, isUnder } from '../../files/paths.js';
import { LinePattern } from './line-pattern.js';
import { TrigramFilter } from './trigrams.js';

/** A larger project is left to ripgrep, which needs no memory. */
const MOST_FILES = 10_000;
const MOST_PATTERNS = 2000;

interface CodeText {
  path: string;
  ending: string;
  read?: { text: string; filter: TrigramFilter; verdicts: WeakMap<LinePattern, boolean> };
}

/** The code of a project in memory, where finding the files that fit a pattern takes about a millisecond. */
export class CodeTexts {
  readonly #files: Files;
  readonly #endings: Map<string, string>;
  readonly #patterns = new Map<string, LinePattern | undefined>();
  #texts: CodeText[] = [];

  constructor(files: Files, endings: readonly string[]) {
    this.#files = files;
    this.#endings = new Map(endings.map((ending) => [ending, ending]));
  }

  preload(): boolean {
    if (this.#texts.length > MOST_FILES) return false;
    for (const file of this.#texts) this.#read(file);
    return true;
  }

  setPaths(paths: readonly string[]): void {
    const known = new Map(this.#texts.map((text) => [text.path, text]));
    this.#texts = paths.flatMap((path) => {
      const ending = byEnding(path, this.#endings);
      return ending === undefined ? [] : (known.get(path) ?? { path, ending });
    });
  }

  forget(changed: string): void {
    for (const text of this.#texts) if (isUnder(changed, text.path)) text.read = undefined;
  }

  /** Undefined when it takes ripgrep to answer. */
  matching({ patterns, extensions, ignoreCase = false }: FileQuery): string[] | undefined {
    if (this.#texts.length > MOST_FILES || !extensions?.every((ending) => this.#endings.has(ending))) return undefined;
    const compiled = patterns.map((pattern) => this.#compile(pattern, ignoreCase));
    if (!compiled.every((pattern) => pattern !== undefined)) return undefined;
    // `blade.php` is also `php`.
    const asked = new Map(extensions.map((ending) => [ending, true]));
    const wanted = new Set([...this.#endings.keys()].filter((ending) => byEnding(`.${ending}`, asked)));
    return this.#texts
      .filter((text) => wanted.has(text.ending) && compiled.some((pattern) => this.#fits(text, pattern)))
      .map(({ path }) => path);
  }

  #read(file: CodeText): NonNullable<CodeText['read']> {
    if (file.read) return file.read;
    const text = this.#files.read(file.path) ?? '';
    return (file.read = { text, filter: new TrigramFilter(text), verdicts: new WeakMap() });
  }

  #fits(file: CodeText, pattern: LinePattern): boolean {
    const { text, filter, verdicts } = this.#read(file);
    if (!pattern.mayFit(filter)) return false;
    let verdict = verdicts.get(pattern);
    if (verdict === undefined) verdicts.set(pattern, (verdict = pattern.fits(text)));
    return verdict;
  }

  #compile(pattern: string, ignoreCase: boolean): LinePattern | undefined {
    const identity = `${ignoreCase}\0${pattern}`;
    if (this.#patterns.size > MOST_PATTERNS) this.#patterns.clear();
    if (!this.#patterns.has(identity)) this.#patterns.set(identity, LinePattern.compile(pattern, ignoreCase));
    return this.#patterns.get(identity);
  }
}
