import type { Span } from 'cs-code-search/api';

export interface Token extends Span {
  kind: 'tag' | 'variable';
  /** Without its delimiters. */
  code: string;
}

const CLOSERS: Record<string, string> = { '{%': '%}', '{{': '}}', '{#': '#}' };
const UNRENDERED = /^(comment|verbatim)\b/;

/** The tags and variables that a template renders, and the stretches that are comments. */
export function tokenize(text: string): { tokens: Token[]; comments: Span[] } {
  const tokens: Token[] = [];
  const comments: Span[] = [];
  let skipped: { start: number; name: string; endTag: string } | undefined;
  for (const { opener, start, end } of marksOf(text)) {
    const code = text.slice(start + 2, end - 2).trim();
    const name = opener === '{%' ? UNRENDERED.exec(code)?.[1] : undefined;
    if (skipped) {
      if (opener !== '{%' || code !== skipped.endTag) continue;
      if (skipped.name === 'comment') comments.push({ start: skipped.start, end });
      skipped = undefined;
    } else if (name) skipped = { start, name, endTag: name === 'comment' ? 'endcomment' : `end${code}` };
    else if (opener === '{#') comments.push({ start, end });
    else tokens.push({ kind: opener === '{%' ? 'tag' : 'variable', code, start, end });
  }
  return { tokens, comments };
}

/** In Django, a mark must be closed on the line where it opens. */
function* marksOf(text: string): Generator<Span & { opener: string }> {
  for (const { 0: line, index: offset } of text.matchAll(/[^\r\n]+/g)) {
    const openers = /\{[%{#]/g;
    const unclosed = new Set<string>();
    for (let match = openers.exec(line); match; match = openers.exec(line)) {
      const [opener] = match;
      const close = unclosed.has(opener) ? -1 : line.indexOf(CLOSERS[opener] ?? '', match.index + 2);
      if (close < 0) unclosed.add(opener);
      else yield { opener, start: offset + match.index, end: offset + close + 2 };
      openers.lastIndex = close < 0 ? match.index + 1 : close + 2;
    }
  }
}
