// Loads the WebAssembly build of tree-sitter that the package web-tree-sitter ships, and links grammars to it.
// The package's own JavaScript does the same, but takes twice as long to start, builds several objects for
// each node, and cannot start afresh after a crash. Its version is pinned, and a test compares the two.

type CFunction = (...args: number[]) => number;

/** The functions that we call. Those that end in `_wasm` pass nodes and results through the transfer buffer. */
export type Functions = Record<
  | '__wasm_apply_data_relocs'
  | '__wasm_call_ctors'
  | 'calloc'
  | 'free'
  | 'ts_init'
  | 'ts_language_symbol_name'
  | 'ts_node_children_wasm'
  | 'ts_node_descendant_count_wasm'
  | 'ts_node_named_children_wasm'
  | 'ts_node_symbol_wasm'
  | 'ts_parser_new_wasm'
  | 'ts_parser_parse_wasm'
  | 'ts_parser_set_language'
  | 'ts_query_capture_count'
  | 'ts_query_capture_name_for_id'
  | 'ts_query_matches_wasm'
  | 'ts_query_new'
  | 'ts_query_pattern_count'
  | 'ts_query_predicates_for_pattern'
  | 'ts_query_start_byte_for_pattern'
  | 'ts_query_string_value_for_id'
  | 'ts_tree_delete'
  | 'ts_tree_root_node_wasm',
  CFunction
>;

export const WORD = 4;
const PAGE = 65_536;
/** The library's data comes first, then its stack, which grows down from here, then its heap. */
const DATA_START = 1024;
const STACK_TOP = 16 * PAGE;
/** The library asks for this much at the least. Pages cost nothing until they are touched. */
const FIRST_PAGES = 512;
const MOST_PAGES = 32_768;
/** The parser reads its text through a buffer of 10 KB. */
const CHUNK_CHARACTERS = 5000;

export class Library {
  readonly c: Functions;
  /** The index of the transfer buffer in `words`. */
  readonly transfer: number;
  /** Views of the memory. They are replaced when it grows, so none may be held across a call. */
  words!: Int32Array;
  bytes!: Buffer;
  /** What the parser reads. */
  input = '';
  /** Parsing and matching stop once the clock has passed this. */
  deadline = Infinity;

  readonly #memory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: MOST_PAGES });
  readonly #table = new WebAssembly.Table({ initial: 1, element: 'anyfunc' });
  readonly #stackPointer = variable(STACK_TOP);

  constructor(wasm: Uint8Array) {
    this.#renewViews();
    const module = new WebAssembly.Module(wasm);
    const { dataBytes, tableSlots } = needsOf(module);
    const isLate = () => Date.now() > this.deadline;
    const imports = {
      env: {
        ...this.#placement(DATA_START, tableSlots),
        emscripten_resize_heap: (size: number) => this.#grow(size >>> 0),
        _abort_js: crash,
        tree_sitter_parse_callback: this.#readInput.bind(this),
        tree_sitter_progress_callback: isLate,
        tree_sitter_query_progress_callback: isLate,
        tree_sitter_log_callback: crash,
      },
      // It writes only to say why it aborts.
      wasi_snapshot_preview1: { fd_write: crash, fd_seek: crash, fd_close: crash },
      'GOT.mem': {
        __stack_low: variable(DATA_START + dataBytes),
        __stack_high: variable(STACK_TOP),
        __heap_base: variable(STACK_TOP),
      },
    };
    this.c = instantiate(module, imports) as Functions;
    this.transfer = this.c.ts_init() / WORD;
  }

  /** Links a grammar, and gives the address of its language. */
  link(wasm: Uint8Array): number {
    const module = new WebAssembly.Module(wasm);
    const { dataBytes, tableSlots } = needsOf(module);
    const env = {
      __assert_fail: crash,
      abort: crash,
      ...this.c,
      ...this.#placement(this.allocate(dataBytes), tableSlots),
    };
    const exports = instantiate(module, { env });
    const name = Object.keys(exports).find((key) => /^tree_sitter_(?!.*external_scanner_)/.test(key));
    if (!name) throw new Error('the .wasm file holds no tree-sitter grammar');
    return exports[name]!();
  }

  /** Zeroed, and aligned for any type. */
  allocate(size: number): number {
    const address = this.c.calloc(size + 16, 1) || crash();
    return (address + 15) & ~15;
  }

  /** The word at an index of the transfer buffer. */
  result(index: number): number {
    return this.words[this.transfer + index]!;
  }

  #placement(dataStart: number, tableSlots: number): Record<string, unknown> {
    return {
      memory: this.#memory,
      __indirect_function_table: this.#table,
      __stack_pointer: this.#stackPointer,
      __memory_base: dataStart,
      __table_base: this.#table.grow(tableSlots),
    };
  }

  #readInput(buffer: number, index: number, _row: number, _column: number, lengthAddress: number): void {
    const chunk = this.input.slice(index, index + CHUNK_CHARACTERS);
    this.bytes.write(chunk, buffer, 'utf16le');
    this.words[lengthAddress / WORD] = chunk.length;
  }

  #grow(size: number): boolean {
    const pages = this.bytes.length / PAGE;
    const wanted = Math.ceil(size / PAGE);
    if (wanted > MOST_PAGES) return false;
    this.#memory.grow(Math.min(MOST_PAGES, Math.max(wanted, 2 * pages)) - pages);
    this.#renewViews();
    return true;
  }

  #renewViews(): void {
    this.words = new Int32Array(this.#memory.buffer);
    this.bytes = Buffer.from(this.#memory.buffer);
  }
}

function crash(): never {
  throw new WebAssembly.RuntimeError('aborted');
}

function variable(value: number): WebAssembly.Global {
  return new WebAssembly.Global({ value: 'i32', mutable: true }, value);
}

function instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports): Record<string, CFunction | undefined> {
  const { exports } = new WebAssembly.Instance(module, imports);
  exports.__wasm_apply_data_relocs?.();
  exports.__wasm_call_ctors?.();
  return exports;
}

/** A module that can be linked starts its `dylink.0` section with what it needs, as numbers in LEB128. */
function needsOf(module: WebAssembly.Module): { dataBytes: number; tableSlots: number } {
  const [section] = WebAssembly.Module.customSections(module, 'dylink.0');
  if (!section) throw new Error('the .wasm file is no grammar for this version of tree-sitter');
  const numbers = [0];
  let shift = 0;
  for (const byte of new Uint8Array(section)) {
    numbers[numbers.length - 1]! += (byte & 0x7f) << shift;
    shift = byte & 0x80 ? shift + 7 : 0;
    if (shift === 0) numbers.push(0);
  }
  const [_kind, _length, dataBytes = 0, _alignment, tableSlots = 0] = numbers;
  return { dataBytes, tableSlots };
}
