const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE = /(?:\\[0-3][0-7]{2}){1,64}|\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|.)/g;
const STRING_STOP = /["\\\n]|$/g;
const NEXT_STRING = /[ \t\r\n]*"/y;

export interface Strings {
  value: string;
  end: number;
  /** Where a string starts that its line does not close. */
  unclosed?: number;
}

/** Joins the C strings that follow `from`, on one line or several. `end` is `from` if there is none. */
export function readStrings(text: string, from: number): Strings {
  let value = '';
  let end = from;
  for (NEXT_STRING.lastIndex = end; NEXT_STRING.test(text); NEXT_STRING.lastIndex = end) {
    const start = NEXT_STRING.lastIndex;
    const stop = endOfString(text, start);
    value += text.slice(start, stop);
    if (text[stop] !== '"') return { value: unescape(value.trimEnd()), end: stop, unclosed: start - 1 };
    end = stop + 1;
  }
  return { value: unescape(value), end };
}

function endOfString(text: string, from: number): number {
  for (STRING_STOP.lastIndex = from; ;) {
    const stop = STRING_STOP.exec(text)?.index ?? text.length;
    if (text[stop] !== '\\') return stop;
    if (text[stop + 1] !== '\n') STRING_STOP.lastIndex = stop + 2;
  }
}

function unescape(raw: string): string {
  return raw.includes('\\') ? raw.replace(ESCAPE, characterOf) : raw;
}

function characterOf(escape: string): string {
  const mark = escape.charAt(1);
  if (mark === 'x' && escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  if (mark < '0' || mark > '7') return ESCAPES[mark] ?? mark;
  // Octal escapes are bytes, of which a character may take several.
  const bytes = escape.slice(1).split('\\');
  return Buffer.from(bytes.map((byte) => parseInt(byte, 8))).toString();
}
