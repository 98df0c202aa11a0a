import type { Span } from '#api';
import { callHandler } from './attributes.js';
import type { Dialect } from './document.js';
import { ExpressionReader } from './expressions.js';
import { Page } from './page.js';
import { isScriptOrStyle, readScript } from './scripts.js';
import type { Insert, Tag } from './tags.js';

const OPENING = /\{\s*(:else if|[#:/@][a-z]+)?/y;
const HANDLER_BEFORE = /(?<=\son:?[\w|]{1,40}="?)/y;

/** Svelte markup, where every brace starts code. */
export class SvelteDialect implements Dialect {
  readonly page: Page;
  /** The scopes of the `{#blocks}` that are open. */
  readonly #blocks: Span[] = [];

  constructor(text: string) {
    this.page = new Page(text);
  }

  holdsCode(): boolean {
    return false;
  }

  componentName(tag: string): string | undefined {
    return /^[A-Z]/.test(tag) ? tag : undefined;
  }

  isRaw(tag: Tag): boolean {
    return isScriptOrStyle(tag) && tag.name === tag.name.toLowerCase();
  }

  readRaw(tag: Tag, content: Span): void {
    readScript(this.page, tag, content);
  }

  readInsert(start: number): Insert | undefined {
    const { page } = this;
    const [opening, keyword = ''] = page.match(OPENING, start) ?? [];
    if (!opening) return undefined;
    const reader = new ExpressionReader(page, { start: start + opening.length, end: page.text.length });
    this.#readBlock(keyword, reader, start);
    const [value] = reader.list();
    if (value && page.match(HANDLER_BEFORE, start)) callHandler(page, value);
    return { start, end: reader.tokens.current.end, ...(!keyword && { value }) };
  }

  /** Opens or closes a block, and declares the variables that it introduces. */
  #readBlock(keyword: string, reader: ExpressionReader, start: number): void {
    const { page } = this;
    const rest = { start, end: page.text.length };
    if (keyword.startsWith('#')) this.#blocks.push(rest);
    const scope = this.#blocks.at(-1) ?? rest;
    if (keyword.startsWith('/')) {
      scope.end = start;
      this.#blocks.pop();
    } else if (keyword === '#each' || keyword === '#await') {
      reader.expression();
      if (reader.tokens.skip('as') || reader.tokens.skip('then')) page.declare(reader.operand(), scope);
    } else if (keyword === '#snippet') {
      reader.operand();
      if (reader.tokens.skip('(')) for (const pattern of reader.list()) page.declare(pattern, scope);
      reader.tokens.skip(')');
    } else if (keyword === '@const') {
      const pattern = reader.operand();
      if (reader.tokens.skip('=')) page.declare(pattern, scope, reader.expression());
    }
  }
}
