// Compiling a query takes 50 to 300 ms, several times what a whole search may. So the build compiles the
// queries of the built-in languages and saves their memory as images, which are copied back at run time.
// This relies on the layout of `struct TSQuery` in the pinned version of the library: thirteen
// arrays, each `{ contents, size, capacity }`, then the language and a counter. A test compares both ways.
import { WORD, type Library } from './library.js';

const ARRAY_BYTES = 3 * WORD;

/** For each array of the struct, the bytes of one element. */
const ELEMENT_BYTES = Object.values({
  captureCharacters: 1,
  captureSlices: 8,
  predicateCharacters: 1,
  predicateSlices: 8,
  // Each element is itself an array, of bytes.
  captureQuantifiers: ARRAY_BYTES,
  steps: 20,
  patternMap: 6,
  predicateSteps: 8,
  patterns: 28,
  stepOffsets: 8,
  negatedFields: 2,
  stringBuffer: 1,
  repeatSymbols: 2,
});
const QUANTIFIERS = 4 * ARRAY_BYTES;
const LANGUAGE = ELEMENT_BYTES.length * ARRAY_BYTES;
const STRUCT_BYTES = LANGUAGE + 2 * WORD;

/** The struct followed by the contents of its arrays, with addresses that count from its start. */
export function imageOf(library: Library, query: number): Buffer {
  const memory = (address: number, length: number) => Buffer.from(library.bytes.subarray(address, address + length));
  const blocks = [memory(query, STRUCT_BYTES)];
  let length = STRUCT_BYTES;

  function append(holder: Buffer, array: number, elementBytes: number): Buffer {
    const size = holder.readUInt32LE(array + WORD);
    const contents = memory(holder.readUInt32LE(array), size * elementBytes);
    const padding = Buffer.alloc(-contents.length & (WORD - 1));
    holder.writeUInt32LE(length, array);
    holder.writeUInt32LE(size, array + 2 * WORD);
    blocks.push(contents, padding);
    length += contents.length + padding.length;
    return contents;
  }

  for (const [index, elementBytes] of ELEMENT_BYTES.entries()) {
    const contents = append(blocks[0]!, index * ARRAY_BYTES, elementBytes);
    if (index * ARRAY_BYTES !== QUANTIFIERS) continue;
    for (let inner = 0; inner < contents.length; inner += ARRAY_BYTES) append(contents, inner, 1);
  }
  return Buffer.concat(blocks);
}

/** Gives the address of the query. Its memory is one block, so the library must never be asked to delete it. */
export function restoreQuery(library: Library, language: number, image: Uint8Array): number {
  const base = library.allocate(image.length);
  library.bytes.set(image, base);
  const { words } = library;
  const relocateArrays = (first: number, count: number) => {
    for (let index = 0; index < count; index++) words[(first + index * ARRAY_BYTES) / WORD]! += base;
  };
  relocateArrays(base, ELEMENT_BYTES.length);
  relocateArrays(words[(base + QUANTIFIERS) / WORD]!, words[(base + QUANTIFIERS) / WORD + 1]!);
  words[(base + LANGUAGE) / WORD] = language;
  return base;
}
