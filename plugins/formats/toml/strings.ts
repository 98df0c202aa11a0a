const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U(?:000[\da-fA-F]|0010)[\da-fA-F]{4}|[ \t]*\n\s*|[^])/g;
const ESCAPES: Record<string, string> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
};
// A long string may end in up to two quotes of its own.
const STOPS: Record<string, RegExp> = { '"': /\\.|["\n]/g, "'": /['\n]/g, '"""': /\\.|"{3,5}/g, "'''": /'{3,5}/g };

/** Reads the string whose opening quote is at `start`; undefined if it is never closed. */
export function readString(text: string, start: number): { value: string; end: number } | undefined {
  const mark = text.charAt(start);
  const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
  const pattern = STOPS[quote];
  if (!pattern) return undefined;
  pattern.lastIndex = start + quote.length;
  let stop = pattern.exec(text);
  while (stop?.[0][0] === '\\') stop = pattern.exec(text);
  if (!stop || stop[0] === '\n') return undefined;
  const end = pattern.lastIndex;
  const raw = text
    .slice(start + quote.length, end - quote.length)
    .replaceAll('\r\n', '\n')
    .replace(/^\n/, '');
  return { value: mark === '"' ? raw.replace(ESCAPE, characterOf) : raw, end };
}

function characterOf(escape: string): string {
  if (escape.includes('\n')) return '';
  return escape.length > 2
    ? String.fromCodePoint(parseInt(escape.slice(2), 16))
    : (ESCAPES[escape.charAt(1)] ?? escape);
}
