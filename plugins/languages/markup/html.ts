import type { Span } from '#api';
import { DIRECTIVE } from './attributes.js';
import type { Dialect } from './document.js';
import { ExpressionReader } from './expressions.js';
import { Page } from './page.js';
import { isScriptOrStyle, readScript } from './scripts.js';
import { attributeText, type Insert, type Tag } from './tags.js';

const COMMENT_BLOCK = /\{%-?\s*comment\b/y;
const MUSTACHE_COMMENT = /\{\{(?:!|-?\s*\/\*)/y;
const CONTROL_FLOW = /@(?:if|else if|for|switch|case|defer)\s*\(/y;
const LET = /@let\s+([\w$]+)\s*=/y;

/** HTML as Angular and server-side engines write it. Of the latter's `{% tags %}`, only the extent is read. */
export class HtmlDialect implements Dialect {
  readonly page: Page;

  constructor(text: string) {
    this.page = new Page(text);
  }

  holdsCode(attribute: string): boolean {
    return DIRECTIVE.test(attribute);
  }

  componentName(): undefined {
    return undefined;
  }

  isRaw(tag: Tag): boolean {
    return isScriptOrStyle(tag) && !/template|html/.test(attributeText(this.page, tag, 'type') ?? '');
  }

  readRaw(tag: Tag, content: Span): void {
    // A script with no call is not worth loading a grammar for, and Thymeleaf runs the comments of an inlined one.
    const hasCall = this.page.text.slice(content.start, content.end).includes('(');
    if (hasCall && attributeText(this.page, tag, 'th:inline') === undefined) readScript(this.page, tag, content);
  }

  readInsert(start: number): Insert | undefined {
    const { page } = this;
    switch (page.text.slice(start, start + 2)) {
      case '{{':
        return page.match(MUSTACHE_COMMENT, start)
          ? this.#comment(start, page.after('}}', start))
          : readMustache(page, start);
      case '{%':
        return this.#serverTag(start);
      case '{#': {
        // `{#` also starts the text of an ICU plural form, which no `#}` of its own ends.
        const end = page.after('#}', start + 2);
        const next = page.find('{#', start + 2);
        return end && (next < 0 || next >= end) ? this.#comment(start, end) : undefined;
      }
      default:
        return this.#controlFlow(start) ?? this.#variable(start);
    }
  }

  #serverTag(start: number): Insert | undefined {
    const { page } = this;
    const blockEnd = page.match(COMMENT_BLOCK, start) ? page.after('endcomment', start) : undefined;
    if (blockEnd) return this.#comment(start, page.after('%}', blockEnd));
    const end = page.after('%}', start + 2);
    return end ? { start, end } : undefined;
  }

  #comment(start: number, end: number | undefined): Insert | undefined {
    if (!end) return undefined;
    this.page.comments.push({ start, end });
    return { start, end };
  }

  #controlFlow(start: number): Insert | undefined {
    const opening = this.page.match(CONTROL_FLOW, start)?.[0];
    if (!opening) return undefined;
    const reader = this.#readerAt(start + opening.length);
    reader.list();
    return { start, end: reader.tokens.current.end };
  }

  #variable(start: number): Insert | undefined {
    const [opening, name] = this.page.match(LET, start) ?? [];
    if (!opening || !name) return undefined;
    const reader = this.#readerAt(start + opening.length);
    const at = start + opening.lastIndexOf(name);
    const scope = { start, end: this.page.text.length };
    this.page.declare({ kind: 'name', name, start: at, end: at + name.length }, scope, reader.expression());
    return { start, end: reader.tokens.current.end };
  }

  #readerAt(start: number): ExpressionReader {
    return new ExpressionReader(this.page, { start, end: this.page.text.length });
  }
}

/** `{{ expression }}` */
export function readMustache(page: Page, start: number): Insert | undefined {
  const end = page.text.startsWith('{{', start) ? page.after('}}', start + 2) : undefined;
  return end ? { start, end, value: new ExpressionReader(page, { start: start + 2, end: end - 2 }).all() } : undefined;
}
