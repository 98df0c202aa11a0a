import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Grammar } from '#api';
import { Language, Parser, Query, type Tree } from 'web-tree-sitter';
import { checksum } from '../../cache/checksum.js';
import { distPath } from '../../project/installation.js';
import { queryFromImage } from './query-image.js';
import type { WasmModule } from './wasm.js';

export const LIBRARY = 'tree-sitter';

let started: Promise<Runtime> | undefined;

/** The tree-sitter library, of which a process has one. */
export class Runtime {
  private readonly parser = new Parser();
  private readonly languages = new Map<string, Language>();
  private readonly queries = new Map<string, Query>();

  private constructor(readonly wasm: WasmModule) {}

  static start(): Promise<Runtime> {
    return (started ??= instantiate().then((wasm) => new Runtime(wasm)));
  }

  /** `grammar` is the name of one that ships with cs, or an absolute path. */
  language(grammar: string): Language {
    let language = this.languages.get(grammar);
    if (!language) this.languages.set(grammar, (language = Language.loadSync(compile(grammar))));
    return language;
  }

  /** Compiles the query, unless the build has done so. */
  query(grammar: Grammar): Query {
    const path = imagePath(grammar);
    let query = this.queries.get(path);
    if (!query) {
      const language = this.language(grammar.wasm);
      query = existsSync(path)
        ? queryFromImage(this.wasm, language, readFileSync(path))
        : new Query(language, grammar.query);
      this.queries.set(path, query);
    }
    return query;
  }

  /** Lends the tree of a text. Trees live outside the reach of the garbage collector, so it is deleted afterwards. */
  withTree<T>(language: Language, text: string, use: (tree: Tree) => T): T {
    const tree = this.parser.setLanguage(language).parse(text);
    if (!tree) throw new Error('the parser gave up');
    try {
      return use(tree);
    } finally {
      tree.delete();
    }
  }
}

async function instantiate(): Promise<WasmModule> {
  setFlagsFromString('--liftoff-only');
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  const options = {
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance, module: object) => void) {
      const module = compile(LIBRARY);
      done(new WebAssembly.Instance(module, imports), module);
    },
  };
  // Emscripten turns the object of options into the module.
  await Parser.init(options);
  return options as unknown as WasmModule;
}

function compile(name: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(wasmPath(name)));
}

export function wasmPath(name: string): string {
  return isAbsolute(name) ? name : distPath('grammars', `${name}.wasm`);
}

/** Where the compiled form of a query is, if the build made one. */
export function imagePath({ wasm, query }: Grammar): string {
  return distPath('queries', checksum(`${wasm}\n${query}`));
}
