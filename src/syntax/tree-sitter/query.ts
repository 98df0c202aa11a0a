import { WORD, type Library } from './library.js';
import { testOf, type Operand, type Test } from './predicates.js';

export interface Pattern {
  /** Where it starts in the query's UTF-8. */
  startByte: number;
  /** Its predicates, which the library leaves to us. */
  tests: Test[];
  /** What `#set!` has set. */
  properties: [name: string, value: string][];
}

/** A fault in the text of a query. */
export class QueryError extends Error {
  constructor(
    message: string,
    /** In UTF-16 code units. */
    readonly offset: number,
  ) {
    super(message);
  }
}

/** In the order of `TSQueryError`, from 1. */
const CAUSES: ((word: string) => string)[] = [
  (word) => (word ? `unexpected ${word}` : 'it ends too early'),
  (word) => `the grammar has no node type ${word}`,
  (word) => `the grammar has no field ${word}`,
  (word) => `the pattern has no capture ${word}`,
  () => 'the grammar never puts such a node there',
];

/** The library reads a query by recursion, on a stack of fixed size. */
const MOST_NESTED_BRACKETS = 500;

/** In a predicate's steps, 0 ends it, 1 is a capture and 2 a string. */
const CAPTURE_STEP = 1;

/** A compiled query. It lives as long as the library does. */
export class Query {
  readonly #library: Library;
  readonly #source: string;
  readonly captureNames: string[] = [];
  readonly patterns: Pattern[] = [];

  constructor(
    library: Library,
    readonly address: number,
    source: string,
  ) {
    this.#library = library;
    this.#source = source;
    const { c } = library;
    for (let id = 0, count = c.ts_query_capture_count(address); id < count; id++) {
      this.captureNames.push(this.#stringOf(c.ts_query_capture_name_for_id, id));
    }
    for (let index = 0, count = c.ts_query_pattern_count(address); index < count; index++) {
      this.patterns.push(this.#patternAt(index));
    }
  }

  static compile(library: Library, language: number, source: string): Query {
    checkNesting(source);
    const bytes = Buffer.from(source);
    const text = library.allocate(bytes.length);
    library.bytes.set(bytes, text);
    const results = library.transfer * WORD;
    const address = library.c.ts_query_new(language, text, bytes.length, results, results + WORD);
    if (address) return new Query(library, address, source);
    const offset = offsetOfByte(source, library.result(0));
    const word = /^(?:[\w.-]+|\S)/u.exec(source.slice(offset))?.[0];
    const cause = CAUSES[library.result(1) - 1]?.(word ? `"${word}"` : '');
    throw new QueryError(cause ?? 'the grammar is for another version of tree-sitter', offset);
  }

  /** The source, cut where each pattern starts. */
  patternTexts(): string[] {
    return this.patterns.map(({ startByte }, index) =>
      Buffer.from(this.#source).toString('utf8', startByte, this.patterns[index + 1]?.startByte),
    );
  }

  #patternAt(index: number): Pattern {
    const startByte = this.#library.c.ts_query_start_byte_for_pattern(this.address, index);
    const pattern: Pattern = { startByte, tests: [], properties: [] };
    for (const [operator, ...operands] of this.#predicatesOf(index)) {
      try {
        if (operator === 'set!') pattern.properties.push([String(operands[0]), String(operands[1] ?? '')]);
        // Other directives are for editors, and select nothing.
        else if (!String(operator).endsWith('!')) pattern.tests.push(testOf(String(operator), operands));
      } catch (error) {
        const start = offsetOfByte(this.#source, startByte);
        throw new QueryError((error as Error).message, Math.max(start, this.#source.indexOf(`#${operator}`, start)));
      }
    }
    return pattern;
  }

  #predicatesOf(pattern: number): Operand[][] {
    const library = this.#library;
    const first = library.c.ts_query_predicates_for_pattern(this.address, pattern, library.transfer * WORD) / WORD;
    const end = first + 2 * library.result(0);
    const predicates: Operand[][] = [[]];
    for (let step = first; step < end; step += 2) {
      const [type, id] = [library.words[step], library.words[step + 1]!];
      if (!type) predicates.push([]);
      else
        predicates
          .at(-1)!
          .push(type === CAPTURE_STEP ? id : this.#stringOf(library.c.ts_query_string_value_for_id, id));
    }
    return predicates.slice(0, -1);
  }

  #stringOf(lookUp: (query: number, id: number, lengthAddress: number) => number, id: number): string {
    const start = lookUp(this.address, id, this.#library.transfer * WORD);
    return this.#library.bytes.toString('utf8', start, start + this.#library.result(0));
  }
}

function offsetOfByte(source: string, byte: number): number {
  return Buffer.from(source).toString('utf8', 0, byte).length;
}

function checkNesting(source: string): void {
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(/"(?:[^"\\\n]|\\.)*"?|;.*|[()[\]]/g)) {
    if (token === ')' || token === ']') depth--;
    else if ((token === '(' || token === '[') && ++depth > MOST_NESTED_BRACKETS) {
      throw new QueryError(`it nests more than ${MOST_NESTED_BRACKETS} deep`, index);
    }
  }
}
