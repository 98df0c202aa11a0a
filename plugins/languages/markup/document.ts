import type { Call, Expression, Span, TemplateParts } from '#api';
import { readAttributes } from './attributes.js';
import { decodeEntities, readTag, type Tag, type TagSyntax } from './tags.js';

/** What sets one template language apart from the others. */
export interface Dialect extends TagSyntax {
  /** The name by which code knows a component's tag; undefined for a plain element. */
  componentName(tag: string): string | undefined;
  /** True when the element's content is not markup. */
  isRaw(tag: Tag, isTopLevel: boolean): boolean;
  readRaw(tag: Tag, content: Span): void;
}

interface OpenElement {
  name: string;
  /** Only for an element that a plugin or the call graph could care about. */
  call?: Call;
  /** Where its template variables can be seen. */
  scope: Span;
}

const MARKUP = /<(?:!--|\/?[a-zA-Z])|[{@]/g;
const END_TAG = /<\/([^\s<>]*)\s*>?/y;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** How many unclosed elements an end tag may close on its way. */
const MAX_UNCLOSED = 32;
/** Deeper elements are listed but not linked to their parent, so that the facts can be walked by recursion. */
const MAX_NESTING = 128;

export function readDocument(dialect: Dialect): TemplateParts {
  new DocumentReader(dialect).read();
  return dialect.page.toParts();
}

/** Walks the tags, text and inserts of a template, and makes calls of its elements. */
class DocumentReader {
  readonly #dialect: Dialect;
  readonly #open: OpenElement[] = [];

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  read(): void {
    const { page } = this.#dialect;
    let textStart = 0;
    for (let mark = page.match(MARKUP, 0); mark;) {
      const { index } = mark;
      const insert = mark[0].startsWith('<') ? undefined : this.#dialect.readInsert(index);
      if (insert || mark[0].startsWith('<')) {
        this.#addText(textStart, index);
        if (insert?.value) this.#addChild(insert.value);
        textStart = insert?.end ?? this.#readMarkup(mark[0], index);
      }
      mark = page.match(MARKUP, Math.max(textStart, index + 1));
    }
    this.#close(0, page.text.length);
  }

  #readMarkup(mark: string, start: number): number {
    if (mark === '<!--') return this.#readComment(start);
    return mark.startsWith('</') ? this.#readEndTag(start) : this.#readElement(start);
  }

  #readComment(start: number): number {
    const { page } = this.#dialect;
    // Thymeleaf takes these marks off and runs what is between them.
    if (page.text.startsWith('<!--/*/', start)) return start + '<!--/*/'.length;
    const end = page.after(page.text.startsWith('<!--/*-->', start) ? '*/-->' : '-->', start + 2) ?? page.text.length;
    page.comments.push({ start, end });
    return end;
  }

  #readEndTag(start: number): number {
    const [written = '</', name = ''] = this.#dialect.page.match(END_TAG, start) ?? [];
    const end = start + written.length;
    const nearest = this.#open.slice(-MAX_UNCLOSED);
    const index = nearest.findLastIndex((element) => element.name === name.toLowerCase());
    if (index >= 0) this.#close(this.#open.length - nearest.length + index, end);
    return end;
  }

  #readElement(start: number): number {
    const dialect = this.#dialect;
    const tag = readTag(dialect, start);
    if (!tag.isSelfClosing && dialect.isRaw(tag, this.#open.length === 0)) return this.#readRaw(tag);
    const scope = { start, end: tag.end };
    const call = this.#toCall(tag, scope);
    if (call) this.#addChild(call);
    if (!tag.isSelfClosing && !VOID.test(tag.name)) this.#open.push({ name: tag.name.toLowerCase(), call, scope });
    return tag.end;
  }

  #readRaw(tag: Tag): number {
    const { page } = this.#dialect;
    const endTag = new RegExp(`</${tag.name.replace(/\W/g, '.')}[\\s>]`, 'gi');
    const end = page.match(endTag, tag.end)?.index ?? page.text.length;
    this.#dialect.readRaw(tag, { start: tag.end, end });
    return end;
  }

  #toCall(tag: Tag, scope: Span): Call | undefined {
    const component = this.#dialect.componentName(tag.name);
    if (!component && tag.attributes.length === 0) return undefined;
    const { start, end } = tag;
    const callee: Expression = {
      kind: 'name',
      name: component ?? tag.name,
      start: start + 1,
      end: start + 1 + tag.name.length,
    };
    const call: Call = { kind: 'call', form: 'element', callee, args: [], named: [], start, end };
    readAttributes(this.#dialect, tag, call, scope);
    if (!component && call.named.length === 0) return undefined;
    this.#dialect.page.calls.push(call);
    return call;
  }

  #addText(from: number, to: number): void {
    if (!this.#open.at(-1)?.call) return;
    const written = this.#dialect.page.text.slice(from, to);
    const value = written.trim();
    const start = from + written.indexOf(value);
    if (value) this.#addChild({ kind: 'text', value: decodeEntities(value), start, end: start + value.length });
  }

  #addChild(child: Expression): void {
    if (this.#open.length < MAX_NESTING) this.#open.at(-1)?.call?.args.push(child);
  }

  #close(depth: number, end: number): void {
    for (const { call, scope } of this.#open.splice(depth)) {
      scope.end = end;
      if (call) call.end = end;
    }
  }
}
