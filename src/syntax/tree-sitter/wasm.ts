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
