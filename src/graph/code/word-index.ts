import { UNSURE } from '../../files/stamp.js';
import { buildId } from '../../project/installation.js';
import type { Project } from '../../project/project.js';

const RECORD_NAME = 'word index';
/** With this many characters of code for each byte of its filter, about one file in a hundred passes by chance. */
const CHARACTERS_PER_BYTE = 16;
const FEWEST_BYTES = 32;

/** The words of a file, as a Bloom filter. */
interface Filter {
  stamp: string;
  bits: Uint8Array;
}

type Contents = [path: string, stamp: string, bytes: number][];

/** Tells which files may hold a word, with no need to read those that have not changed since an earlier run. */
export class WordIndex {
  readonly #project: Project;
  readonly #filters: Map<string, Filter>;
  readonly #checked = new Set<string>();

  constructor(project: Project) {
    this.#project = project;
    this.#filters = filtersIn(project.cache.read(RECORD_NAME, buildId));
  }

  /** Those of the paths that may hold the word whole. */
  async mayHold(paths: readonly string[], word: string): Promise<string[]> {
    await this.#refresh(paths);
    const hashes: number[] = [];
    hashWords(word, (hash) => hashes.push(hash));
    return paths.filter((path) => {
      const bits = this.#filters.get(path)?.bits;
      return !bits || hashes.every((hash) => isSet(bits, hash) && isSet(bits, rehash(hash)));
    });
  }

  async #refresh(paths: readonly string[]): Promise<void> {
    const { files, cache } = this.#project;
    const listing = await files.list();
    let isChanged = false;
    for (const path of paths.filter((each) => !this.#checked.has(each))) {
      this.#checked.add(path);
      // The stamp comes first, so that an edit in between shows later.
      const stamp = files.stamp(path);
      if (this.#filters.get(path)?.stamp === stamp) continue;
      this.#filters.delete(path);
      const text = stamp === UNSURE ? undefined : files.readOnce(path);
      if (text === undefined) continue;
      this.#filters.set(path, { stamp, bits: bitsOf(text) });
      isChanged = true;
    }
    if (isChanged)
      cache.write(RECORD_NAME, buildId, recordOf([...this.#filters].filter(([path]) => listing.has(path))));
  }
}

function bitsOf(text: string): Uint8Array {
  const bits = new Uint8Array(FEWEST_BYTES + Math.floor(text.length / CHARACTERS_PER_BYTE));
  hashWords(text, (hash) => {
    set(bits, hash);
    set(bits, rehash(hash));
  });
  return bits;
}

/** A word here is a run of ASCII letters, digits and `_`, so a name in any script is a few whole ones. */
function hashWords(text: string, take: (hash: number) => void): void {
  let hash = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if ((unit >= 97 && unit <= 122) || (unit >= 65 && unit <= 90) || (unit >= 48 && unit <= 57) || unit === 95) {
      hash = (Math.imul(hash, 33) + unit) & 0xfffffff;
    } else if (hash !== 0) {
      take(hash);
      hash = 0;
    }
  }
  if (hash !== 0) take(hash);
}

function rehash(hash: number): number {
  return Math.imul(hash, 0x9e3779b1) >>> 4;
}

function set(bits: Uint8Array, hash: number): void {
  (bits[(hash >> 3) % bits.length] as number) |= 1 << (hash & 7);
}

function isSet(bits: Uint8Array, hash: number): boolean {
  return ((bits[(hash >> 3) % bits.length] as number) & (1 << (hash & 7))) !== 0;
}

/** A line of JSON that lists the files, and then their filters. */
function recordOf(filters: [path: string, filter: Filter][]): Buffer {
  const contents: Contents = filters.map(([path, { stamp, bits }]) => [path, stamp, bits.length]);
  return Buffer.concat([Buffer.from(`${JSON.stringify(contents)}\n`), ...filters.map(([, { bits }]) => bits)]);
}

function filtersIn(record: Buffer | undefined): Map<string, Filter> {
  const filters = new Map<string, Filter>();
  if (!record) return filters;
  let end = record.indexOf('\n') + 1;
  for (const [path, stamp, bytes] of JSON.parse(record.toString('utf8', 0, end)) as Contents)
    filters.set(path, {
      stamp,
      bits: new Uint8Array(record.buffer, record.byteOffset + (end += bytes) - bytes, bytes),
    });
  return filters;
}
