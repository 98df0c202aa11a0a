import type { Span } from 'cs-code-search/api';
import type { Token } from './tokens.js';

export interface Message extends Span {
  id: string;
  /** `null` is a context that shows only at run time. */
  context?: string | null;
  reason: string;
}

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/;
/** Taken whole, so that no quote in it starts another search for an end. */
const UNCLOSED = `["'].*`;
const LEADING_STRING = new RegExp(`^(?:${STRING.source})`);
const WORD = new RegExp(`(?:${STRING.source}|[^\\s"'])+|${UNCLOSED}`, 'g');
const MARKED_OR_PLAIN_STRING = new RegExp(`(?<![\\w.])_\\((${STRING.source})\\)|${STRING.source}|${UNCLOSED}`, 'g');

/** The messages of a template, with ids as `makemessages` writes them. */
export function messagesOf(text: string, tokens: Token[]): Message[] {
  return tokens.flatMap((token, index) => {
    const [name = '', ...words] = token.kind === 'tag' ? (token.code.match(WORD) ?? []) : [];
    const own = /^trans(?:late)?$/.test(name)
      ? inlineMessage(text, token, words)
      : /^blocktrans(?:late)?$/.test(name)
        ? blockMessage(text, tokens, index, words)
        : undefined;
    return [...(own ? [own] : []), ...markedStrings(text, token)];
  });
}

function inlineMessage(text: string, tag: Token, [subject = '', ...options]: string[]): Message | undefined {
  const literal = LEADING_STRING.exec(subject)?.[0];
  if (!literal) return undefined;
  const start = text.indexOf(literal, tag.start);
  return { start, end: tag.end, id: idOf(literal), context: contextOf(options), reason: 'Django translate tag' };
}

/** The id is the text up to `{% plural %}` or the closing tag. */
function blockMessage(text: string, tokens: Token[], index: number, options: string[]): Message | undefined {
  const opening = tokens[index];
  if (!opening) return undefined;
  let id = '';
  let previous = opening;
  for (let token = tokens[++index]; token; token = tokens[++index]) {
    id += doublePercents(text.slice(previous.end, token.start)).replace(/\r\n?/g, '\n');
    if (token.kind === 'tag') {
      const trimmed = options.includes('trimmed') ? joinLines(id) : id;
      return {
        start: opening.start,
        end: token.end,
        id: trimmed,
        context: contextOf(options),
        reason: 'Django blocktranslate tag',
      };
    }
    id += `%(${token.code})s`;
    previous = token;
  }
  return undefined;
}

function markedStrings(text: string, { start, end }: Token): Message[] {
  return [...text.slice(start, end).matchAll(MARKED_OR_PLAIN_STRING)].flatMap(({ 1: literal, index }) => {
    if (!literal) return [];
    const at = start + index + '_('.length;
    return [{ start: at, end: at + literal.length, id: idOf(literal), reason: 'Django _() in a template' }];
  });
}

function contextOf(options: string[]): string | null | undefined {
  const index = options.findIndex((word, at) => word === 'context' && options[at - 1] !== 'as');
  const value = index < 0 ? undefined : options[index + 1];
  if (value === undefined) return undefined;
  return LEADING_STRING.exec(value)?.[0] === value ? unquote(value) : null;
}

function joinLines(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

function idOf(literal: string): string {
  return doublePercents(unquote(literal));
}

function doublePercents(text: string): string {
  return text.replaceAll('%', '%%');
}

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(.)/g, (escape, next: string) => (next === literal[0] || next === '\\' ? next : escape));
}
