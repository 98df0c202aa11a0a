import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { Grammar } from '#api';
import { checksum } from '../../cache/checksum.js';
import { distPath } from '../../project/installation.js';
import { LimitError, timeAllowedFor } from '../limits.js';
import { Library } from './library.js';
import { withoutOptimiser } from './optimiser.js';
import { restoreQuery } from './query-image.js';
import { Query } from './query.js';
import { Tree } from './tree.js';

/** The name of the library's `.wasm` file, which lies among the grammars. */
export const LIBRARY = 'tree-sitter';

let current: Runtime | undefined;

/** The tree-sitter library with the grammars and queries that it has loaded. */
export class Runtime {
  readonly library = new Library(readFileSync(wasmPath(LIBRARY)));
  readonly #parser: number;
  readonly #inputBuffer: number;
  readonly #languages = new Map<string, number>();
  readonly #queries = new Map<string, Query>();

  private constructor() {
    this.library.c.ts_parser_new_wasm();
    this.#parser = this.library.result(0);
    this.#inputBuffer = this.library.result(1);
  }

  /** Ask for it again for each file: one that has crashed is replaced. */
  static get(): Runtime {
    return (current ??= withoutOptimiser(() => new Runtime()));
  }

  /** Compiles the query, unless the build has done so. */
  query(grammar: Grammar): Query {
    const key = `${grammar.wasm}\n${grammar.query}`;
    let query = this.#queries.get(key);
    if (!query) {
      query = withoutOptimiser(() => this.#restore(grammar) ?? this.#compile(grammar));
      this.#queries.set(key, query);
    }
    return query;
  }

  #restore(grammar: Grammar): Query | undefined {
    const path = imagePath(grammar);
    if (!existsSync(path)) return undefined;
    const address = restoreQuery(this.library, this.#language(grammar.wasm), readFileSync(path));
    return new Query(this.library, address, grammar.query);
  }

  #compile({ wasm, query }: Grammar): Query {
    return Query.compile(this.library, this.#language(wasm), query);
  }

  /** Lends the tree of a text. Trees live outside the reach of the garbage collector, so it is deleted afterwards. */
  withTree<T>(grammar: Grammar, text: string, use: (tree: Tree) => T): T {
    const { library } = this;
    // Most grammars do not end a line, or a comment, at a lone CR.
    const lines = text.replace(/\r(?!\n)/g, '\n');
    const prepared = grammar.prepare?.(lines) ?? lines;
    if (prepared.length !== text.length) throw new Error('prepare changed the length of the text');
    library.deadline = Date.now() + timeAllowedFor(text);
    try {
      return withoutOptimiser(() => {
        const language = this.#language(grammar.wasm);
        const tree = this.#parse(language, prepared);
        const result = use(new Tree(library, tree, language, text));
        library.c.ts_tree_delete(tree);
        return result;
      });
    } catch (error) {
      // The library may have been stopped anywhere. Dropping it frees all that it held.
      current = undefined;
      const isCrash = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      throw isCrash ? new LimitError(`the parser failed (${error.message})`) : error;
    }
  }

  #parse(language: number, text: string): number {
    const { library } = this;
    const parser = this.#parser;
    if (!library.c.ts_parser_set_language(parser, language)) {
      throw new Error('the grammar is for another version of tree-sitter');
    }
    // Some grammars need the last line to be ended too.
    library.input = text.endsWith('\n') ? text : `${text}\n`;
    const tree = library.c.ts_parser_parse_wasm(parser, this.#inputBuffer, 0, 0, 0);
    library.input = '';
    if (!tree) throw new LimitError('parsing takes too long');
    return tree;
  }

  #language(wasm: string): number {
    let language = this.#languages.get(wasm);
    if (!language) this.#languages.set(wasm, (language = this.library.link(readFileSync(wasmPath(wasm)))));
    return language;
  }
}

/** `name` is that of a grammar that ships with cs, or an absolute path. */
export function wasmPath(name: string): string {
  return isAbsolute(name) ? name : distPath('grammars', `${name}.wasm`);
}

/** Where the compiled form of a query is, if the build made one. */
export function imagePath({ wasm, query }: Grammar): string {
  return distPath('queries', checksum(`${wasm}\n${query}`));
}
