import { escapeRegex } from '../../files/ripgrep.js';
import { textPattern } from '../../files/text-pattern.js';
import { composed } from '../../match/fold.js';
import { clueTrail, type Trail } from './trail.js';

/** What stands between the words of a sentence in code: spaces, escapes, entities, or a break between two literals. */
const GAP = String.raw`(?:[\0-/:-@[-\x60{-\x7f]|(?<=\\)(?:[nrt]|u[\da-fA-F]{4})|(?<=[&#])\w+;|\b[a-zA-Z](?=["']))+?`;
/** What code may write in another way than a catalog does. */
const VARIABLE_PART = /\{[^{}]*\}+|<[^<>]*>|%(?:\([\w.]+\)|\d+\$)?[-+#0-9.]*l{0,2}[A-Za-z@]|\{[^{}]*|&#?\w+;/;
const MOST_WORDS = 12;

/** A key that is a sentence, however code escapes or wraps it. */
export function sentenceTrail(key: string): Trail {
  const runs = key
    .split(VARIABLE_PART)
    .map((run) => run.split(/[\0-/:-@[-`{-\x7f\xa0]+/).filter(Boolean))
    .filter((words) => words.length > 0);
  const words = runs.flat().sort((a, b) => b.length - a.length);
  const [longest] = words;
  if (!longest) return clueTrail({ texts: [key.match(/[^\s\\"'%{}]+/)?.[0] ?? ''] });
  const sources = runs.map((run) => run.slice(0, MOST_WORDS).map(escapeRegex).join(GAP));
  // A few words are common in code and comments, so they must start a string or a text.
  if (words.length <= 3 && key.startsWith(runs[0]?.[0] ?? '')) sources[0] = `["'\`>}]\\s*${sources[0]}`;
  let regexes: RegExp[] | undefined;
  return {
    pattern: textPattern(longest),
    fits(file) {
      const text = /[^\0-\x7f]/.test(key) ? composed(file.text) : file.text;
      if (!runs.every((run) => run.slice(0, MOST_WORDS).every((word) => text.includes(word)))) return false;
      return (regexes ??= sources.map((source) => new RegExp(source))).every((regex) => regex.test(text));
    },
  };
}
