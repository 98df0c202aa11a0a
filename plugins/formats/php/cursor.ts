import type { Problem } from '#api';
import { readString, startsString } from './strings.js';

const LINE_END = /[\r\n]|\?>|$/g;
const WORD = /[\w$\\\x80-\uffff]+|=>|->|::|[^]/y;
const [SPACE, HASH, SLASH] = [32, 35, 47];

/** A place in PHP code, moved token by token. */
export class Cursor {
  readonly problems: Problem[] = [];
  at = 0;
  #isAbandoned = false;

  constructor(readonly text: string) {}

  /** Moves past white space and comments, and gives the character there. */
  peek(): string | undefined {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code <= SPACE) this.at++;
      else if (code === HASH || (code === SLASH && text[this.at + 1] === '/')) {
        LINE_END.lastIndex = this.at;
        this.at = LINE_END.exec(text)?.index ?? text.length;
      } else if (code === SLASH && text[this.at + 1] === '*') {
        const close = text.indexOf('*/', this.at + 2);
        this.at = close < 0 ? text.length : close + 2;
      } else return text[this.at];
    }
    return undefined;
  }

  /** Moves past a sticky pattern, if it comes next. */
  take(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  isAtString(): boolean {
    return this.peek() !== undefined && startsString(this.text, this.at);
  }

  string(): string {
    const literal = readString(this.text, this.at);
    if (literal) this.at = literal.end;
    else this.abandon('This string is never closed', this.at);
    return literal?.value ?? '';
  }

  /** Moves past one token, or past a pair of brackets with all that they hold. */
  skip(): void {
    let depth = 0;
    do {
      const next = this.peek();
      if (next === undefined) return;
      if ('([{'.includes(next)) depth++;
      else if (')]}'.includes(next)) depth--;
      if (this.isAtString()) this.string();
      else this.take(WORD);
    } while (depth > 0);
  }

  abandon(message: string, offset: number): void {
    this.report(message, offset);
    this.#isAbandoned = true;
    this.at = this.text.length;
  }

  report(message: string, offset: number): void {
    if (!this.#isAbandoned) this.problems.push({ message, offset });
  }
}
