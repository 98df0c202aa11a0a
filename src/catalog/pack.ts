import { BlockFile, paddedLength } from '../cache/block-file.js';
import type { Cache } from '../cache/cache.js';
import { BUCKETS, fillKeyTable, type KeyTable } from './key-hash.js';
import type { ReadCatalog } from './read.js';
import type { Columns, RecordReader, Segment } from './segment.js';

const RECORD_NAME = 'catalog index';

/** Counts of entries, words, letters and record bytes. */
type Extent = [entries: number, words: number, letters: number, recordBytes: number];

/** A catalog's place in a pack. */
export interface Slot extends Omit<ReadCatalog, 'segment'> {
  /** The formats and places that were tried, so that a change in them is noticed. */
  readings: string;
  start: Extent;
  end: Extent;
}

export type PackItem = Omit<Slot, 'start' | 'end'> & { segment: Segment };

interface Contents {
  /** Of the listing that the catalogs were picked from. */
  listing: string;
  slots: Slot[];
}

/** The segments of all catalogs, joined so that one pass over each column scans the project. */
export class Pack {
  readonly listing: string;
  readonly slots: readonly Slot[];
  readonly columns: Columns & KeyTable;
  readonly #records: BlockFile | Map<Slot, Uint8Array>;

  private constructor(
    { listing, slots }: Contents,
    columns: Columns & KeyTable,
    records: BlockFile | Map<Slot, Uint8Array>,
  ) {
    this.listing = listing;
    this.slots = slots;
    this.columns = columns;
    this.#records = records;
  }

  static of(listing: string, items: readonly PackItem[]): Pack {
    const records = new Map<Slot, Uint8Array>();
    let start: Extent = [0, 0, 0, 0];
    for (const { segment, ...item } of items) {
      const { keyHashes, words, letters } = segment;
      const end: Extent = [
        start[0] + keyHashes.length,
        start[1] + words.length,
        start[2] + letters.length,
        start[3] + segment.records.length,
      ];
      records.set({ ...item, start, end }, segment.records);
      start = end;
    }
    const slots = [...records.keys()];
    const columns = columnsIn(Buffer.allocUnsafeSlow(columnBytes(start)), start);
    for (const [index, { segment }] of items.entries()) {
      const [entries, words, letters] = (slots[index] as Slot).start;
      columns.keyHashes.set(segment.keyHashes, entries);
      columns.letterEnds.set(segment.letterEnds, entries);
      columns.words.set(segment.words, words);
      columns.letters.set(segment.letters, letters);
    }
    fillKeyTable(columns);
    return new Pack({ listing, slots }, columns, records);
  }

  static open(cache: Cache, input: string): Pack | undefined {
    const file = BlockFile.open(cache, RECORD_NAME, input);
    if (!file) return undefined;
    const length = file.head.readUInt32LE(0);
    const contents = JSON.parse(file.head.toString('utf8', 4, 4 + length)) as Contents;
    const extent = contents.slots.at(-1)?.end ?? [0, 0, 0, 0];
    return new Pack(contents, columnsIn(file.head.subarray(paddedLength(4 + length)), extent), file);
  }

  save(cache: Cache, input: string): void {
    if (!(this.#records instanceof Map) || !cache.folder) return;
    const contents = JSON.stringify({ listing: this.listing, slots: this.slots });
    const length = Buffer.byteLength(contents);
    const head = Buffer.alloc(paddedLength(4 + length));
    head.writeUInt32LE(length);
    head.write(contents, 4);
    BlockFile.write(
      cache,
      RECORD_NAME,
      input,
      [head, new Uint8Array(this.columns.keyHashes.buffer)],
      [...this.#records.values()],
    );
  }

  recordsOf(slot: Slot): RecordReader {
    const records = this.#records;
    if (!(records instanceof Map)) return (offset, length) => records.read(slot.start[3] + offset, length);
    const bytes = records.get(slot);
    return (offset, length) => bytes && Buffer.from(bytes.buffer, bytes.byteOffset + offset, length);
  }

  /** Undefined when its records are damaged. */
  segmentOf(slot: Slot): Segment | undefined {
    const { start, end } = slot;
    const records = this.recordsOf(slot)(0, end[3] - start[3]);
    if (!records) return undefined;
    return {
      keyHashes: this.columns.keyHashes.subarray(start[0], end[0]),
      letterEnds: this.columns.letterEnds.subarray(start[0], end[0]),
      words: this.columns.words.subarray(start[1], end[1]),
      letters: this.columns.letters.subarray(start[2], end[2]),
      records,
    };
  }

  close(): void {
    if (!(this.#records instanceof Map)) this.#records.close();
  }
}

function columnBytes([entries, words, letters]: Extent): number {
  return (BUCKETS + entries * 3) * 4 + words * 2 + letters;
}

function columnsIn({ buffer, byteOffset }: Uint8Array, [entries, words, letters]: Extent): Columns & KeyTable {
  let end = byteOffset;
  const take = (bytes: number) => (end += bytes) - bytes;
  return {
    keyHashes: new Int32Array(buffer, take(entries * 4), entries),
    firsts: new Uint32Array(buffer, take(BUCKETS * 4), BUCKETS),
    nexts: new Uint32Array(buffer, take(entries * 4), entries),
    letterEnds: new Uint32Array(buffer, take(entries * 4), entries),
    words: new Uint16Array(buffer, take(words * 2), words),
    letters: new Uint8Array(buffer, take(letters), letters),
  };
}
