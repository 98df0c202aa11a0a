import type { Span } from '#api';

export interface Token extends Span {
  kind: 'name' | 'string' | 'literal' | 'mark' | 'end';
  /** As written. */
  text: string;
}

const STRING = String.raw`'(?:\\[^]|[^'\\])*'?|"(?:\\[^]|[^"\\])*"?|&quot;[^&]*&quot;`;
const NAME = String.raw`[a-zA-Z_$\xc0-\uffff][\w$\xc0-\uffff]*`;
const COMMENT = String.raw`//.*|/\*[^]*?(?:\*/|$)`;
const NUMBER_OR_REGEX = String.raw`\d[\w.]*|(?<=[(,=:]\s?)/(?:\\.|[^/\n\\])+/?\w*`;
const MARK = String.raw`=>|\.\.\.|\?\.(?!\d)|\?\?|\|\||&&|[=!<>]={1,2}|\S`;
const TOKEN = new RegExp(`(${STRING})|(${NAME})|(${COMMENT})|(${NUMBER_OR_REGEX})|${MARK}`, 'g');
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`$\\])*/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '' };

/** The tokens of a stretch of JavaScript-like code, one at a time. */
export class Tokens {
  readonly #span: Span;
  readonly #comments: Span[];
  current: Token;
  /** Where the last token that was taken ends. */
  taken: number;
  readonly #source: string;

  constructor(text: string, span: Span, comments: Span[]) {
    this.#span = span;
    this.#comments = comments;
    this.#source = text.slice(span.start, span.end);
    this.taken = span.start;
    this.current = this.#scan(span.start);
  }

  take(): Token {
    const token = this.current;
    this.taken = token.end;
    this.current = this.#scan(token.end);
    return token;
  }

  is(text: string): boolean {
    return this.current.text === text;
  }

  skip(text: string): boolean {
    return this.is(text) && Boolean(this.take());
  }

  /** At the backtick or brace before a template literal's text: takes the text, and says if a hole follows. */
  takeTemplateText(): { value: string; hasHole: boolean } {
    TEMPLATE_TEXT.lastIndex = this.current.end - this.#span.start;
    const raw = TEMPLATE_TEXT.exec(this.#source)?.[0] ?? '';
    const hasHole = this.#source.startsWith('${', TEMPLATE_TEXT.lastIndex);
    this.taken = Math.min(this.#span.end, this.current.end + raw.length + (hasHole ? 2 : 1));
    this.current = this.#scan(this.taken);
    return { value: unescape(raw), hasHole };
  }

  #scan(from: number): Token {
    const { start: base, end: last } = this.#span;
    TOKEN.lastIndex = from - base;
    for (let match = TOKEN.exec(this.#source); match; match = TOKEN.exec(this.#source)) {
      const [text, string, name, comment, literal] = match;
      const span = { start: base + match.index, end: base + match.index + text.length };
      if (comment) this.#comments.push(span);
      else return { kind: string ? 'string' : name ? 'name' : literal ? 'literal' : 'mark', text, ...span };
    }
    return { kind: 'end', text: '', start: last, end: last };
  }
}

/** What a string token stands for. */
export function stringValue({ text }: Token): string {
  const quote = text.startsWith('&') ? '&quot;'.length : 1;
  return unescape(text.slice(quote, -quote));
}

function unescape(raw: string): string {
  return raw.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|([^]))/gi, (_, unit?: string, byte?: string, other = '') => {
    const code = unit ?? byte;
    return code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[other] ?? other);
  });
}
