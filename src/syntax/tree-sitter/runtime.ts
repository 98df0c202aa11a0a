import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Language, Parser, type Tree } from 'web-tree-sitter';
import { distPath } from '../../project/installation.js';

/** The part of web-tree-sitter's Emscripten module that we use directly. Its version is pinned. */
export interface WasmModule {
  HEAP32: Int32Array;
  HEAPU8: Uint8Array;
  _malloc(size: number): number;
  _free(address: number): void;
  /** Gives the address of the buffer through which nodes and results are passed. */
  _ts_init(): number;
  _ts_node_end_index_wasm(tree: number): number;
  _ts_node_named_children_wasm(tree: number): void;
  _ts_query_new(language: number, ...source: number[]): number;
  _ts_query_matches_wasm(query: number, tree: number, ...options: number[]): void;
}

/** web-tree-sitter keeps the address of each C object under the index 0. */
export function addressOf(object: object): number {
  return (object as { 0: number })[0];
}

let started: Promise<Runtime> | undefined;

/** The tree-sitter library, of which a process has one. */
export class Runtime {
  private readonly parser = new Parser();
  private readonly languages = new Map<string, Language>();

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
      const module = compile('tree-sitter');
      done(new WebAssembly.Instance(module, imports), module);
    },
  };
  // Emscripten turns the object of options into the module.
  await Parser.init(options);
  return options as unknown as WasmModule;
}

function compile(name: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(isAbsolute(name) ? name : distPath('grammars', `${name}.wasm`)));
}
