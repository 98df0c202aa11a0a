import type { Span } from '#api';
import type { Node, Query, Tree } from 'web-tree-sitter';
import { addressOf, type WasmModule } from './wasm.js';

/** A node that a query has captured. */
export interface Capture extends Span {
  /** The index of the capture's name in the query. */
  id: number;
  /** The node as the library passes it around: `NODE_WORDS` words of `words`, from `offset`. */
  words: Int32Array;
  offset: number;
}

export interface Match {
  pattern: number;
  captures: Capture[];
}

type TextPredicate = (captures: { name: string | undefined; node: { text: string } }[]) => boolean;

const NODE_WORDS = 5;
const NO_LIMIT = 0xffffffff;
const WHOLE_TREE = Array.from({ length: 12 }, () => 0);

/** Matching costs time for each open ancestor of a node, so a deeper tree is matched in layers of this depth. */
const LAYER_DEPTH = 96;

/**
 * Runs queries on a tree. It reads results straight from the library's memory: `Query.matches`
 * builds three objects for each capture, which takes longer than the matching does.
 */
export class Matcher {
  private readonly transfer: number;

  constructor(
    private readonly wasm: WasmModule,
    private readonly tree: Tree,
    private readonly text: string,
  ) {
    this.transfer = wasm._ts_init() / 4;
  }

  matches(query: Query): Match[] {
    const matches: Match[] = [];
    const roots = [this.tree.rootNode];
    for (const root of roots) {
      this.matchLayer(query, root, matches);
      collectBelow(root, LAYER_DEPTH, roots);
    }
    return matches;
  }

  namedChildren({ words, offset }: Capture): Span[] {
    this.pass(words, offset);
    this.wasm._ts_node_named_children_wasm(addressOf(this.tree));
    const count = this.wasm.HEAP32[this.transfer]!;
    if (count === 0) return [];
    const children = this.takeResult(count * NODE_WORDS);
    const spans: Span[] = [];
    for (let child = 0; child < children.length; child += NODE_WORDS) {
      spans.push({ start: children[child + 1]!, end: this.endOf(children, child) });
    }
    return spans;
  }

  private matchLayer(query: Query, root: Node, matches: Match[]): void {
    const { row, column } = root.startPosition;
    this.pass(Int32Array.of(root.id, root.startIndex, row, column, addressOf(root)), 0);
    this.wasm._ts_query_matches_wasm(addressOf(query), addressOf(this.tree), ...WHOLE_TREE, NO_LIMIT, LAYER_DEPTH - 1);
    if (this.wasm.HEAP32[this.transfer + 2]) throw new Error('the query has too many matches in progress');
    const words = this.takeResult(this.resultLength());
    const { textPredicates } = query as unknown as { textPredicates: TextPredicate[][] };
    for (let offset = 0; offset < words.length;) {
      const pattern = words[offset++]!;
      const captures: Capture[] = [];
      for (let count = words[offset++]!; count > 0; count--, offset += NODE_WORDS) {
        const id = words[offset++]!;
        captures.push({ id, start: words[offset + 1]!, end: this.endOf(words, offset), words, offset });
      }
      if (this.satisfies(query, textPredicates[pattern]!, captures)) matches.push({ pattern, captures });
    }
  }

  private satisfies(query: Query, predicates: TextPredicate[], captures: Capture[]): boolean {
    if (predicates.length === 0) return true;
    const texts = captures.map(({ id, start, end }) => ({
      name: query.captureNames[id],
      node: { text: this.text.slice(start, end) },
    }));
    return predicates.every((predicate) => predicate(texts));
  }

  /** Each match is its pattern, its number of captures, and for each of those an id and a node. */
  private resultLength(): number {
    const heap = this.wasm.HEAP32;
    const first = heap[this.transfer + 1]! / 4;
    let next = first;
    for (let count = heap[this.transfer]!; count > 0; count--) next += 2 + heap[next + 1]! * (1 + NODE_WORDS);
    return next - first;
  }

  private takeResult(length: number): Int32Array {
    const address = this.wasm.HEAP32[this.transfer + 1]!;
    const words = this.wasm.HEAP32.slice(address / 4, address / 4 + length);
    this.wasm._free(address);
    return words;
  }

  private endOf(words: Int32Array, offset: number): number {
    this.pass(words, offset);
    return this.wasm._ts_node_end_index_wasm(addressOf(this.tree));
  }

  private pass(words: Int32Array, offset: number): void {
    const heap = this.wasm.HEAP32;
    for (let word = 0; word < NODE_WORDS; word++) heap[this.transfer + word] = words[offset + word]!;
  }
}

/** Collects the nodes that lie exactly `depth` levels below one. A branch with fewer nodes than that has none. */
function collectBelow(node: Node, depth: number, found: Node[]): void {
  if (depth === 0) found.push(node);
  else if (node.descendantCount > depth) for (const child of node.children) collectBelow(child, depth - 1, found);
}
