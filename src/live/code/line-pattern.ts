import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { type TrigramFilter, trigramsOf } from './trigrams.js';

/** Groups that switch ripgrep's Unicode mode. Decoded text has no need of them. */
const MODE_GROUP = /\\.|\(\?-?u:/g;
/** What means something else to JavaScript, or nothing. */
const FOREIGN = /\\[pPAz<>]|\\[xub]\{|\[:\^?[a-z]+:\]|\(\?P/;
/** ripgrep knows the letters and cases of all scripts; to JavaScript, a word ends at the first letter that is not ASCII. */
const WORD_EDGE = /\\[bB]/;
const NOT_ASCII = /[^\0-\x7f]/;

/** A pattern for ripgrep, run on text in memory. */
export class LinePattern {
  readonly #regex: RegExp;
  /** Every match holds one of these words. */
  readonly #words: number[][];

  private constructor(source: string, ignoreCase: boolean) {
    this.#regex = new RegExp(source, ignoreCase ? 'gim' : 'gm');
    this.#words = wordsIn(new RegExpParser().parsePattern(source).alternatives).map(trigramsOf);
  }

  /** Undefined for one that only ripgrep can run. */
  static compile(pattern: string, ignoreCase: boolean): LinePattern | undefined {
    const source = pattern.replace(MODE_GROUP, (part) => (part.startsWith('\\') ? part : '(?:'));
    const escapes = source.replaceAll('\\\\', '');
    const hasUnicodeWords = WORD_EDGE.test(escapes) && !pattern.startsWith('(?-u:');
    if (FOREIGN.test(escapes) || (NOT_ASCII.test(source) && (ignoreCase || hasUnicodeWords))) return undefined;
    try {
      return new LinePattern(source, ignoreCase);
    } catch {
      return undefined;
    }
  }

  mayFit(filter: TrigramFilter): boolean {
    return this.#words.some((word) => filter.mayHold(word));
  }

  /** As in ripgrep, a match lies within one line. */
  fits(text: string): boolean {
    const regex = this.#regex;
    for (let from = 0; from < text.length;) {
      regex.lastIndex = from;
      const match = regex.exec(text);
      if (!match) return false;
      if (!match[0].includes('\n')) return true;
      const end = text.indexOf('\n', match.index);
      const start = match.index === 0 ? 0 : text.lastIndexOf('\n', match.index - 1) + 1;
      if (text.slice(start, end).search(regex) >= 0) return true;
      from = end + 1;
    }
    return false;
  }
}

/** Words of which each match holds one. The empty word is in every text. */
function wordsIn(alternatives: readonly AST.Alternative[]): string[] {
  return alternatives.flatMap(({ elements }) => {
    const choices: string[][] = [];
    let run = '';
    for (const element of elements) {
      if (element.type === 'Character') {
        run += String.fromCharCode(element.value);
        continue;
      }
      choices.push([run], wordsOfElement(element));
      run = '';
    }
    const shortest = (words: string[]) => Math.min(...words.map(({ length }) => length));
    return choices.reduce((best, words) => (shortest(words) > shortest(best) ? words : best), [run]);
  });
}

function wordsOfElement(element: AST.Element): string[] {
  if (element.type === 'Group' || element.type === 'CapturingGroup') return wordsIn(element.alternatives);
  return element.type === 'Quantifier' && element.min > 0 ? wordsOfElement(element.element) : [''];
}
