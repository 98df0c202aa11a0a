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
  /** Every match holds one of these. */
  readonly #words: string[];
  readonly #trigrams: number[][];

  private constructor(source: string, ignoreCase: boolean) {
    const words = [...new Set(wordsIn(new RegExpParser().parsePattern(source).alternatives))];
    this.#regex = new RegExp(source, ignoreCase ? 'is' : 's');
    this.#words = ignoreCase ? [''] : words;
    this.#trigrams = words.map(trigramsOf);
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
    for (const trigrams of this.#trigrams) if (filter.mayHold(trigrams)) return true;
    return false;
  }

  /** Tries the lines that hold one of its words. */
  fits(text: string): boolean {
    for (const word of this.#words) {
      for (let at = text.indexOf(word); at >= 0 && at < text.length;) {
        const start = at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
        const next = text.indexOf('\n', at) + 1;
        if (this.#regex.test(text.slice(start, next === 0 ? undefined : next - 1))) return true;
        at = next === 0 ? -1 : text.indexOf(word, next);
      }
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
