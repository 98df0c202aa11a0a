import type { Span } from '#api';
import { LimitError } from '../limits.js';
import { WORD, type Library } from './library.js';
import type { Test } from './predicates.js';
import type { Query } from './query.js';

/** A node as the library passes it around: `NODE_WORDS` words of `words`, from `offset`. */
export interface Node extends Span {
  words: Int32Array;
  offset: number;
}

export interface Capture extends Node {
  /** The index of its name in the query. */
  id: number;
}

export interface Match {
  pattern: number;
  captures: Capture[];
}

/** The address of its subtree, its start, row and column, and its alias. */
const NODE_WORDS = 5;
const NO_LIMIT = 0xffffffff;
const WHOLE_TREE = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** Matching costs time for each open ancestor of a node, so a deeper tree is matched in layers of this depth. */
const LAYER_DEPTH = 96;

/** A syntax tree in the library's memory. Offsets are in UTF-16 code units. */
export class Tree {
  readonly #library: Library;
  readonly #address: number;
  readonly #language: number;
  readonly #text: string;

  constructor(library: Library, address: number, language: number, text: string) {
    this.#library = library;
    this.#address = address;
    this.#language = language;
    this.#text = text;
  }

  /** The matches that pass their predicates. */
  matches(query: Query): Match[] {
    const library = this.#library;
    library.c.ts_tree_root_node_wasm(this.#address);
    const roots = [this.#nodeAt(library.words.slice(library.transfer, library.transfer + NODE_WORDS), 0, 0)];
    const matches: Match[] = [];
    for (const root of roots) {
      this.#matchLayer(query, root, matches);
      this.#collectBelow(root, LAYER_DEPTH, roots);
    }
    // Layers share their border, since a pattern may ask for the field or supertype that a node has in its parent.
    return roots.length > 1 ? distinct(matches) : matches;
  }

  namedChildren(node: Node): Node[] {
    return this.#nodesFrom(this.#library.c.ts_node_named_children_wasm, node);
  }

  textOf({ start, end }: Span): string {
    return this.#text.slice(start, end);
  }

  typeOf(node: Node): string {
    const { c } = this.#library;
    this.#pass(node);
    const name = c.ts_language_symbol_name(this.#language, c.ts_node_symbol_wasm(this.#address));
    return this.#library.bytes.toString('utf8', name, this.#library.bytes.indexOf(0, name));
  }

  #matchLayer(query: Query, root: Node, matches: Match[]): void {
    const library = this.#library;
    this.#pass(root);
    library.c.ts_query_matches_wasm(query.address, this.#address, ...WHOLE_TREE, NO_LIMIT, LAYER_DEPTH);
    if (library.result(2)) throw new LimitError('too many matches are in progress at once');
    if (Date.now() > library.deadline) throw new LimitError('matching takes too long');
    const words = this.#takeResult(this.#lengthOfMatches());
    for (let offset = 0; offset < words.length;) {
      const pattern = words[offset++]!;
      const captures: Capture[] = [];
      for (let count = words[offset++]!; count > 0; count--, offset += 1 + NODE_WORDS) {
        captures.push(this.#nodeAt(words, offset + 1, words[offset]!));
      }
      const { tests } = query.patterns[pattern]!;
      if (this.#passes(tests, captures)) matches.push({ pattern, captures });
    }
  }

  #passes(tests: Test[], captures: Capture[]): boolean {
    if (tests.length === 0) return true;
    const textsOf = (id: number) => captures.filter((capture) => capture.id === id).map((node) => this.textOf(node));
    return tests.every((test) => test(textsOf));
  }

  /** Collects the nodes that lie exactly `depth` levels below one. A branch with fewer nodes than that has none. */
  #collectBelow(node: Node, depth: number, found: Node[]): void {
    if (depth === 0) return void found.push(node);
    const { c } = this.#library;
    this.#pass(node);
    if (c.ts_node_descendant_count_wasm(this.#address) <= depth) return;
    for (const child of this.#nodesFrom(c.ts_node_children_wasm, node)) this.#collectBelow(child, depth - 1, found);
  }

  #nodesFrom(list: (tree: number) => void, node: Node): Node[] {
    this.#pass(node);
    list(this.#address);
    const words = this.#takeResult(this.#library.result(0) * NODE_WORDS);
    const nodes: Node[] = [];
    for (let offset = 0; offset < words.length; offset += NODE_WORDS) nodes.push(this.#nodeAt(words, offset, 0));
    return nodes;
  }

  /** Each match is its pattern, its number of captures, and for each of those an id and a node. */
  #lengthOfMatches(): number {
    const { words } = this.#library;
    const first = this.#library.result(1) / WORD;
    let next = first;
    for (let count = this.#library.result(0); count > 0; count--) next += 2 + words[next + 1]! * (1 + NODE_WORDS);
    return next - first;
  }

  #takeResult(length: number): Int32Array {
    const address = this.#library.result(1);
    const words = this.#library.words.slice(address / WORD, address / WORD + length);
    this.#library.c.free(address);
    return words;
  }

  /** A small subtree, marked by its lowest bit, has its size in its own last byte. Any other points to a record. */
  #nodeAt(words: Int32Array, offset: number, id: number): Capture {
    const memory = this.#library.words;
    const subtree = words[offset]! / WORD;
    const first = memory[subtree]!;
    const bytes = first & 1 ? memory[subtree + 1]! >>> 24 : memory[first / WORD + 4]!;
    const start = Math.min(words[offset + 1]!, this.#text.length);
    return { id, start, end: Math.min(start + (bytes >> 1), this.#text.length), words, offset };
  }

  #pass({ words, offset }: Node): void {
    const { words: memory, transfer } = this.#library;
    for (let word = 0; word < NODE_WORDS; word++) memory[transfer + word] = words[offset + word]!;
  }
}

function distinct(matches: Match[]): Match[] {
  const keyOf = ({ pattern, captures }: Match) =>
    `${pattern} ${captures.map(({ id, words, offset }) => `${id}:${words[offset]}`).join()}`;
  return [...new Map(matches.map((match) => [keyOf(match), match])).values()];
}
