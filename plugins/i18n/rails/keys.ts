import { joinKey } from '#api';
import type { Confidence, I18nProject, KeyReference } from '#api';

export type Key = KeyReference['key'];

/** Puts the `scope:` of the call and the key as written around the segments that the place supplies. */
export type Placer = (...segments: (string | null)[]) => Key;

/** Joins segments as I18n does, where an empty one counts for nothing. `null` is a segment that is not known. */
export function dotted(...segments: (Key | null)[]): Key {
  const key = joinKey(...segments.flatMap((segment) => ['.', segment]));
  const parts = typeof key === 'string' ? [key] : key;
  const tidy = parts.map((part, index) => {
    const single = part?.replace(/\.{2,}/g, '.') ?? null;
    const headless = index === 0 ? (single?.replace(/^\./, '') ?? null) : single;
    return index === parts.length - 1 ? (headless?.replace(/\.$/, '') ?? null) : headless;
  });
  return joinKey(...tidy);
}

export function reference(key: Key, confidence: Confidence = 'certain'): KeyReference {
  return { key, confidence };
}

export function exists(project: I18nProject, key: Key): boolean {
  return typeof key === 'string' && project.catalog.has({ key });
}

/** Of keys that Rails tries in turn, those up to the first that exists. Keys with holes may always be the one. */
export function firstExisting(project: I18nProject, chain: Key[], confidence?: Confidence): KeyReference[] {
  const found = chain.find((key) => exists(project, key));
  const tried = found === undefined ? chain : chain.slice(0, chain.indexOf(found));
  const open = tried.filter((key) => typeof key !== 'string');
  const last = found === undefined ? [] : [reference(found, open.length > 0 ? 'possible' : confidence)];
  return [...open.map((key) => reference(key)), ...last];
}

export function startsWithDot(key: Key): boolean {
  return [key].flat()[0]?.startsWith('.') ?? false;
}
