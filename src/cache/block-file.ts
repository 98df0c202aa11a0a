import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import type { Cache } from './cache.js';

const BLOCK = 4096;
/** Holds the lengths of the head and of the body, and the head's checksum. */
const PREAMBLE = 16;

/**
 * A cache record too large to read whole: a head, which is read at once, and a body, of which only
 * the blocks that are asked for are read. Each is checked before it is used.
 */
export class BlockFile {
  readonly head: Buffer;
  readonly #descriptor: number;
  readonly #bodyStart: number;
  readonly #bodyLength: number;
  readonly #checksums: Buffer;
  readonly #blocks = new Map<number, Buffer>();

  private constructor(descriptor: number, front: Buffer, bodyLength: number) {
    const checksumBytes = paddedLength(Math.ceil(bodyLength / BLOCK) * 4);
    this.#descriptor = descriptor;
    this.#bodyStart = PREAMBLE + front.length;
    this.#bodyLength = bodyLength;
    this.#checksums = front.subarray(0, checksumBytes);
    this.head = front.subarray(checksumBytes);
  }

  /** The file stays open, so that another run can replace it meanwhile. */
  static open(cache: Cache, name: string, input: string): BlockFile | undefined {
    if (!cache.folder) return undefined;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(cache.pathOf(name), 'r');
      const preamble = readAt(descriptor, 0, PREAMBLE);
      const [frontLength, bodyLength] = [preamble.readUInt32LE(0), preamble.readUInt32LE(4)];
      if (fstatSync(descriptor).size === PREAMBLE + frontLength + bodyLength) {
        const front = readAt(descriptor, PREAMBLE, frontLength);
        if (crc32(front, crc32(input)) === preamble.readUInt32LE(8))
          return new BlockFile(descriptor, front, bodyLength);
      }
    } catch {
      // An unreadable record is a miss.
    }
    if (descriptor !== undefined) closeSync(descriptor);
    return undefined;
  }

  static write(cache: Cache, name: string, input: string, head: Uint8Array[], body: Uint8Array[]): void {
    if (!cache.folder) return;
    const front = [blockChecksums(body), ...head];
    const preamble = Buffer.alloc(PREAMBLE);
    preamble.writeUInt32LE(totalLength(front), 0);
    preamble.writeUInt32LE(totalLength(body), 4);
    preamble.writeUInt32LE(
      front.reduce((sum, part) => (part.length > 0 ? crc32(part, sum) : sum), crc32(input)),
      8,
    );
    cache.writeUnsealed(name, [preamble, ...front, ...body]);
  }

  /** Undefined when the bytes are damaged. */
  read(offset: number, length: number): Buffer | undefined {
    if (length === 0) return Buffer.alloc(0);
    const first = Math.floor(offset / BLOCK);
    const count = Math.floor((offset + length - 1) / BLOCK) - first + 1;
    const bytes = (count === 1 && this.#blocks.get(first)) || this.#readBlocks(first, count);
    return bytes?.subarray(offset - first * BLOCK, offset - first * BLOCK + length);
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #readBlocks(first: number, count: number): Buffer | undefined {
    try {
      const start = first * BLOCK;
      const bytes = readAt(
        this.#descriptor,
        this.#bodyStart + start,
        Math.min(count * BLOCK, this.#bodyLength - start),
      );
      for (let index = 0; index < count; index++) {
        const block = bytes.subarray(index * BLOCK, (index + 1) * BLOCK);
        if (crc32(block) !== this.#checksums.readUInt32LE((first + index) * 4)) return undefined;
        // Reads go forward, so a few recent blocks serve most of them.
        if (this.#blocks.size > 64) this.#blocks.clear();
        this.#blocks.set(first + index, block);
      }
      return bytes;
    } catch {
      return undefined;
    }
  }
}

/** A multiple of 8, so that what follows is aligned for typed arrays. */
export function paddedLength(length: number): number {
  return (length + 7) & ~7;
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length);
  if (readSync(descriptor, bytes, 0, length, position) < length) throw new RangeError('The record is cut short');
  return bytes;
}

function totalLength(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

function blockChecksums(parts: readonly Uint8Array[]): Buffer {
  const checksums = Buffer.alloc(paddedLength(Math.ceil(totalLength(parts) / BLOCK) * 4));
  let position = 0;
  for (const part of parts) {
    for (let at = 0; at < part.length;) {
      const slot = Math.floor(position / BLOCK) * 4;
      const piece = part.subarray(at, at + BLOCK - (position % BLOCK));
      checksums.writeUInt32LE(crc32(piece, checksums.readUInt32LE(slot)), slot);
      at += piece.length;
      position += piece.length;
    }
  }
  return checksums;
}
