import type { Clue } from '#api';
import { textPattern } from '../../files/text-pattern.js';

/** A sign that a file may use a key. Parsing is what costs, so only files with such a sign are parsed. */
export interface Trail {
  /**
   * For ripgrep; it lets through at least the files that `fits` does. It is little more than a
   * literal, since ripgrep takes longer to compile a precise one than to search.
   */
  pattern: string;
  fits(file: CodeFile): boolean;
}

/** A file that trails are tried on. */
export class CodeFile {
  #lowerCase: string | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  /** Whether the test holds for some place where the needle stands. */
  has(needle: string, test: (start: number, end: number) => boolean): boolean {
    for (let at = this.text.indexOf(needle); at >= 0 && needle !== ''; at = this.text.indexOf(needle, at + 1)) {
      if (test(at, at + needle.length)) return true;
    }
    return false;
  }

  /** Whether the path or the text has each segment of a key, in snake, kebab or camel case. */
  mentions(segments: readonly string[]): boolean {
    return segments.every((segment) => {
      const words = segment.toLowerCase().split(/[^a-z\d]+/);
      const text = (this.#lowerCase ??= `${this.path}\n${this.text}`.toLowerCase());
      return (
        ['_', '', '-', '/', '::'].some((joint) => text.includes(words.join(joint))) ||
        text.includes(segment.toLowerCase())
      );
    });
  }

  before(offset: number, length = 120): string {
    return this.text.slice(Math.max(0, offset - length), offset);
  }

  after(offset: number, length = 120): string {
    return this.text.slice(offset, offset + length);
  }
}

export function clueTrail({ texts, path: wanted }: Clue): Trail {
  return {
    pattern: textPattern(texts[0]?.split(/[\r\n]/, 1)[0] ?? ''),
    fits: ({ text, path }) => (!wanted || path.search(wanted) >= 0) && texts.every((each) => text.includes(each)),
  };
}
