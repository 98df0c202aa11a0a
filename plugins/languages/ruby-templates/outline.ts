import type { Region, Span, TemplateParts } from '#api';
import { closerOf, lineEnd } from './brackets.js';
import { erbParts } from './erb.js';

const OPENS_WITH_KEYWORD = /^(?:[@\w]+ *(?:\|\|)?= *)?(?:if|unless|case|while|until|for|begin)\b(?!.*[ ;]end$)/;
const OPENS_AT_END = /(\bdo|\{) *(?:\|[^|]*\| *)?(?:#[^"'#]*)?$/;
const CONTINUES_BLOCK = /^- *(?:else|elsif|when|in|rescue|ensure|end)\b/;

/** Walks a template that nests by indentation, collecting its Ruby code with the `end`s that it leaves out. */
export class Outline {
  readonly text: string;
  /** How far the text has been read. */
  at = 0;
  #indent = 0;
  /** The stretch last measured, so that a line of many attributes is measured once. */
  #line: Span = { start: 0, end: -1 };
  readonly #regions: Region[] = [];
  readonly #comments: Span[] = [];
  readonly #blocks: { indent: number; closer: string }[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** Calls `readLine` at the first character of each line that an earlier call has not passed. */
  read(readLine: (outline: Outline) => void): TemplateParts {
    for (let line = this.#lineAfter(0); line; line = this.#lineAfter(this.lineEnd())) {
      this.at = line.start;
      this.#indent = line.indent;
      this.#closeBlocks(line.indent + (this.sees(CONTINUES_BLOCK) ? 1 : 0));
      readLine(this);
    }
    this.#closeBlocks(0);
    return { regions: this.#regions, comments: this.#comments };
  }

  get next(): string {
    return this.text.charAt(this.at);
  }

  /** `pattern` must be sticky. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  sees(pattern: RegExp): boolean {
    return pattern.test(this.text.slice(this.at, this.lineEnd()));
  }

  lineEnd(from = this.at): number {
    if (from < this.#line.start || from > this.#line.end) this.#line = { start: from, end: lineEnd(this.text, from) };
    return this.#line.end;
  }

  /** The end of the lines nested under this one. */
  nestedEnd(): number {
    let end = this.lineEnd();
    for (let line = this.#lineAfter(end); line && line.indent > this.#indent; line = this.#lineAfter(end)) {
      end = this.lineEnd(line.start);
    }
    return end;
  }

  /** The end of this line, or of the last one that it runs on to. */
  continuedEnd(continues: RegExp): number {
    let start = this.at;
    for (;;) {
      const end = this.lineEnd(start);
      const next = continues.test(this.text.slice(start, end).trimEnd()) && this.#lineAfter(end);
      if (!next) return end;
      start = next.start;
    }
  }

  /** Where the bracket or quote in hand closes. One that never does spoils only its own element. */
  closer(): number {
    const onThisLine = closerOf(this.text, this.at, this.lineEnd());
    if (onThisLine < this.lineEnd()) return onThisLine;
    const nestedEnd = this.nestedEnd();
    return closerOf(this.text, this.at, this.lineEnd(this.#lineAfter(nestedEnd)?.start ?? nestedEnd));
  }

  comment(): void {
    const start = this.at;
    this.at = this.nestedEnd();
    this.#comments.push({ start, end: this.at });
  }

  /** Code that stands alone. */
  code(end: number, around: Pick<Region, 'before' | 'after'> = {}): void {
    if (end > this.at) this.#regions.push({ language: 'ruby', start: this.at, end, ...around });
    this.at = end;
  }

  /** What the brackets in hand hold, as the items of a list. */
  items(): void {
    const end = this.closer();
    this.at++;
    this.code(end, { before: '[', after: ']' });
    this.take(/[)\]}]/y);
  }

  /** Code that may open a block around the lines nested under it. */
  statement(end: number): void {
    const code = this.text.slice(this.at, end).trim();
    this.code(end);
    if (/^end\b/.test(code)) this.#blocks.pop();
    const opener = OPENS_AT_END.exec(code.slice(-200))?.[1];
    if (opener || OPENS_WITH_KEYWORD.test(code)) {
      this.#blocks.push({ indent: this.#indent, closer: opener === '{' ? '}' : 'end' });
    }
  }

  /** Text, of which only `#{...}` is code. */
  prose(end: number): void {
    for (; this.at < end; this.at++) {
      if (this.next === '\\') this.at++;
      else if (this.text.startsWith('#{', this.at)) {
        const close = closerOf(this.text, this.at + 1, end);
        if (close === end) break;
        // Slim's `#{{raw}}` has a second pair of braces.
        const extra = this.text[this.at + 2] === '{' && this.text[close - 1] === '}' ? 1 : 0;
        this.at += 2 + extra;
        this.code(close - extra);
      }
    }
    this.at = end;
  }

  /** The nested lines, in the language that a filter names. */
  filter(name: string): void {
    const end = this.nestedEnd();
    if (name === 'ruby') this.code(end);
    else if (name === 'erb') {
      const { regions, comments } = erbParts(this.text.slice(this.at, end), this.at);
      for (const region of regions) this.#regions.push(region);
      for (const comment of comments) this.#comments.push(comment);
      this.at = end;
    } else this.prose(end);
  }

  #closeBlocks(indent: number): void {
    const last = this.#regions.at(-1);
    for (let block = this.#blocks.at(-1); last && block && block.indent >= indent; block = this.#blocks.at(-1)) {
      last.after = `${last.after ?? ''}\n${block.closer}`;
      this.#blocks.pop();
    }
  }

  /** The first line that is not blank, from an offset at the start or the end of a line. */
  #lineAfter(from: number): { start: number; indent: number } | undefined {
    let indent = 0;
    for (let start = from; start < this.text.length; start++) {
      const character = this.text[start];
      if (character === '\n' || character === '\r') indent = 0;
      else if (character === ' ' || character === '\t') indent++;
      else return { start, indent };
    }
    return undefined;
  }
}
