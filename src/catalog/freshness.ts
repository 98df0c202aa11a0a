import { type Stats, statSync } from 'node:fs';
import { checksum } from '../cache/checksum.js';
import type { Files } from '../files/files.js';

/** A file as it was when something was made from it. */
export interface Seen {
  path: string;
  /** Empty when the file's times cannot vouch for its content. */
  stamp: string;
  /** Of its bytes; empty for a file that could not be read. */
  checksum: string;
}

/** A second edit within one tick of the file system's clock leaves the times as they were. */
const FINE_TICK_MS = 50;
const COARSE_TICK_MS = 2100;

/** Reads a file and notes its state. The stamp comes first, so that an edit in between shows later. */
export function readSeen(files: Files, path: string): { seen: Seen; bytes: Buffer | undefined } {
  const stamp = stampOf(files, path);
  const bytes = files.bytes(path);
  return { seen: { path, stamp: bytes ? stamp : '', checksum: bytes ? checksum(bytes) : '' }, bytes };
}

/** The same object if the file is untouched, a new one if only its times changed, else undefined. */
export function stillSeen(files: Files, before: Seen): Seen | undefined {
  if (before.stamp !== '' && before.stamp === stampOf(files, before.path)) return before;
  const { seen } = readSeen(files, before.path);
  if (seen.checksum !== before.checksum) return undefined;
  return seen.stamp === before.stamp ? before : seen;
}

/** Empty for a file that changed a moment ago. Unlike the modification time, the change time cannot be set back. */
export function stampFrom({ size, ino, mtimeMs, ctimeMs }: Stats): string {
  const tick = ctimeMs % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
  return Date.now() - ctimeMs < tick ? '' : `${size} ${ino} ${mtimeMs} ${ctimeMs}`;
}

export function stampOf(files: Files, path: string): string {
  if (files.overlays.has(path)) return '';
  try {
    return stampFrom(statSync(`${files.root}/${path}`));
  } catch {
    return '';
  }
}
