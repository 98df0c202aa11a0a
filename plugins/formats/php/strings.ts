export interface Literal {
  value: string;
  end: number;
}

const SINGLE_STOP = /['\\]/g;
const DOUBLE_STOP = /["\\]/g;
const HEREDOC_OPENING = /<<<[ \t]*(['"]?)(\w+)\1(?:\r\n?|\n)/y;
const ESCAPE_OR_VARIABLE =
  /(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3}){1,64}|\\u\{[\da-fA-F]{1,5}\}|\\[nrtvef\\$"]|\{\$(\w+)[^{}\n]{0,200}\}|\$([A-Za-z_]\w*)(?:->\w+|\[\w+\])?/g;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };

export function startsString(text: string, at: number): boolean {
  return text[at] === "'" || text[at] === '"' || text.startsWith('<<<', at);
}

/** Undefined for a string that is never closed. A variable inside it becomes `{name}`. */
export function readString(text: string, start: number): Literal | undefined {
  if (text[start] === '<') return readHeredoc(text, start);
  const isSingle = text[start] === "'";
  const pattern = isSingle ? SINGLE_STOP : DOUBLE_STOP;
  pattern.lastIndex = start + 1;
  for (let stop = pattern.exec(text); stop; stop = pattern.exec(text)) {
    if (stop[0] === '\\') pattern.lastIndex++;
    else {
      const raw = text.slice(start + 1, stop.index);
      return { value: isSingle ? raw.replace(/\\([\\'])/g, '$1') : interpolate(raw, true), end: stop.index + 1 };
    }
  }
  return undefined;
}

function readHeredoc(text: string, start: number): Literal | undefined {
  HEREDOC_OPENING.lastIndex = start;
  const [, quote, name] = HEREDOC_OPENING.exec(text) ?? [];
  if (!name || name.length > 200) return undefined;
  const closing = new RegExp(`^([ \\t]*)${name}\\b`, 'gm');
  closing.lastIndex = HEREDOC_OPENING.lastIndex;
  const match = closing.exec(text);
  if (!match) return undefined;
  const lines = text
    .slice(HEREDOC_OPENING.lastIndex, match.index)
    .split(/\r\n?|\n/)
    .slice(0, -1);
  const raw = lines.map((line) => line.slice(match[1]?.length)).join('\n');
  return { value: quote === "'" ? raw : interpolate(raw, false), end: closing.lastIndex };
}

function interpolate(raw: string, isQuoted: boolean): string {
  return raw.replace(ESCAPE_OR_VARIABLE, (mark, braced?: string, bare?: string) => {
    if (braced ?? bare) return `{${braced ?? bare}}`;
    const kind = mark.charAt(1);
    if (kind === 'u') return String.fromCodePoint(parseInt(mark.slice(3), 16));
    if (kind === '"' && !isQuoted) return mark;
    if (!/[x\d]/.test(kind)) return ESCAPES[kind] ?? kind;
    const bytes = mark.slice(1).split('\\');
    return Buffer.from(
      bytes.map((byte) => (byte[0] === 'x' ? parseInt(byte.slice(1), 16) : parseInt(byte, 8))),
    ).toString();
  });
}
