import { UNUSUAL } from './node.js';
import { endOfLine } from './scalars.js';

const LINE_REST = /(?:[ \t]+(?:#[^\n]*)?)?\r?(?:\n|$)/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
const [TAB, NEWLINE, RETURN, SPACE, HASH, DASH, DOT] = [9, 10, 13, 32, 35, 45, 46];

/** A place in a YAML text, moved from one line with content to the next. */
export class Lines {
  at = 0;
  /** The column of the line's content; -1 at the end of a document. */
  indent = -1;

  constructor(readonly text: string) {}

  /** Goes to the first content at or after `lineStart`, past blank lines and comments. */
  seek(lineStart: number): void {
    const { text } = this;
    for (let start = lineStart; start < text.length;) {
      let at = start;
      while (text.charCodeAt(at) === SPACE) at++;
      const code = text.charCodeAt(at);
      const isBlank = code === NEWLINE || code === RETURN || code === HASH || at === text.length;
      if (!isBlank && !(code === TAB && this.endsLine(at))) {
        const isMarker = at === start && (code === DASH || code === DOT) && this.#matches(DOCUMENT_MARKER, at);
        this.at = at;
        // A tab is an error here; the line most likely belongs with the one before it.
        this.indent = isMarker ? -1 : Math.max(at - start, code === TAB ? this.indent : 0);
        return;
      }
      start = endOfLine(text, at) + 1;
    }
    this.at = text.length;
    this.indent = -1;
  }

  /** Goes to the next line; only a comment may follow `from` on this one. */
  finishLine(from: number): void {
    if (!this.endsLine(from)) throw UNUSUAL;
    this.seek(LINE_REST.lastIndex);
  }

  skipLine(): void {
    this.seek(endOfLine(this.text, this.at) + 1);
  }

  endsLine(at: number): boolean {
    return this.#matches(LINE_REST, at);
  }

  isAtItem(): boolean {
    return this.text.charCodeAt(this.at) === DASH && !(this.text.charCodeAt(this.at + 1) > SPACE);
  }

  skipSpaces(at: number): number {
    while (this.text.charCodeAt(at) === SPACE || this.text.charCodeAt(at) === TAB) at++;
    return at;
  }

  #matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }
}
