import type { Span } from '#api';

export interface Token extends Span {
  kind: 'name' | 'string' | 'other';
  text: string;
}

const TOKEN =
  /([\p{L}_][\p{L}\d_]*)|('(?:[^'\\]|\\[^])*'|"(?:#\{[^{}]*\}|[^"\\#]|#(?!\{[^{}]*\})|\\[^])*")|\d+(?:\.\d+)?|\.\.\.?|\?[?:.]|=>|[=!<>]=|\S/gu;

/** The tokens from `start` up to `closer`, which does not count inside a string or a hash. `end` is past the closer. */
export function tokenize(text: string, start: number, closer: string): { tokens: Token[]; end: number } {
  const tokens: Token[] = [];
  let braces = 0;
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [written, name, string] = match;
    if ((braces <= 0 || closer === '%}') && text.startsWith(closer, match.index)) {
      return { tokens, end: match.index + closer.length };
    }
    if (written === '{') braces++;
    if (written === '}') braces--;
    const kind = name ? 'name' : string ? 'string' : 'other';
    tokens.push({ kind, text: written, start: match.index, end: TOKEN.lastIndex });
    // Nothing after a quote that is never closed can be code.
    if (written === '"' || written === "'") break;
  }
  return { tokens, end: text.length };
}
