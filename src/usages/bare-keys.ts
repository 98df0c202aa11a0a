import { type KeyReference, type SourceFile, type Span, type Text, writtenKeys } from '#api';
import type { Names } from './names.js';
import { isHandedOver } from './trails/context.js';
import { CodeFile } from './trails/trail.js';

export interface BareKey extends Span {
  key: KeyReference['key'];
}

const QUOTED = /(["'`])(?=([^"'`\r\n\\]{1,300})\1)/g;

/** The strings of a file that equal a key, or start like one, whatever is done with them. */
export function bareKeysIn(file: SourceFile, names: Names): BareKey[] {
  const found = new Map<number, BareKey>();
  // Templates keep code where no grammar looks, such as in the attributes of an unknown framework.
  for (const quoted of quotedKeysIn(file.text, names)) found.set(quoted.start, quoted);
  for (const string of file.strings) {
    const written = string.kind === 'text' ? asKeyOrPrefix(string, names) : writtenKeys(file, string)[0];
    if (!written || !(typeof written.key === 'string' ? names.has(written.key) : isPartOfKey(file, written))) continue;
    // A prefix such as `:` or `u` puts the literal's start before its quote.
    found.delete(string.start + 1);
    found.set(string.start, written);
  }
  for (const { at, source } of file.imports) {
    for (const bare of found.values())
      if (bare.key === source && !file.text.slice(Math.min(at, bare.start), Math.max(at, bare.start)).includes('\n'))
        found.delete(bare.start);
  }
  return [...found.values()];
}

export function quotedKeysIn(text: string, names: Pick<Names, 'has' | 'mayBeIn'>): BareKey[] {
  if (!names.mayBeIn(text)) return [];
  const found: BareKey[] = [];
  for (const { 2: key = '', index } of text.matchAll(QUOTED)) {
    if (names.has(key)) found.push({ key, start: index, end: index + key.length + 2 });
  }
  return found;
}

/** `"menu."` and `"field_"` are there to be put before something. */
function asKeyOrPrefix({ value, start, end }: Text, names: Names): BareKey {
  const isPrefix = /^[a-z][\w.]{2,}[a-z][._]$/.test(value) && !names.has(value);
  // In `cart:title`, the namespace may be only the first level of a catalog; in `shop::cart.title`, a package.
  const whole =
    value.includes(':') && !names.has(value) ? value.replace(/^[\w-]+::(?=.+\.)/, '').replace(':', '.') : value;
  return { start, end, key: isPrefix ? [value, null] : whole };
}

/** Whether a string with holes starts as keys do, or ends so and is given to something named for translating. */
function isPartOfKey({ path, text }: SourceFile, { key, start }: BareKey): boolean {
  const [first, last] = [key[0], key.at(-1)];
  if (typeof first === 'string') return /^[\w:/-]{2,}(?:\.[\w.-]*|_)$/.test(first);
  return /^\.[\w.-]+$/.test(last ?? '') && isHandedOver(new CodeFile(path, text), start);
}
