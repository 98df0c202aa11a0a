import { unitsOf } from '../match/sketch.js';

const DOT = 0x2e;

/** The high half is a hash of the key's last segment, the low half of the whole key. Both ignore ASCII case. */
export function hashKeyUnits(units: Uint16Array, start: number, end: number): number {
  let whole = 0;
  let last = 0;
  for (let at = start; at < end; at++) {
    const unit = units[at] as number;
    whole = (whole * 31 + (unit | 0x20)) | 0;
    last = unit === DOT && at + 1 < end ? 0 : (last * 33 + (unit | 0x20)) | 0;
  }
  return (Math.imul(last, 0x9e3779b1) & 0xffff0000) | (Math.imul(whole, 0x85ebca6b) >>> 16);
}

export function hashKey(key: string): number {
  return hashKeyUnits(unitsOf(key), 0, key.length);
}

export function sameLastSegment(a: number, b: number): boolean {
  return a >> 16 === b >> 16;
}
