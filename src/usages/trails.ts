import type { Clue } from '#api';
import type { Message } from '../catalog/messages.js';
import { escapeRegex } from '../files/ripgrep.js';
import { textPattern } from '../files/text-pattern.js';
import { composed } from '../match/fold.js';
import { keysOf } from './names.js';

/** A sign that a file may use a key. Parsing is what costs, so only files with such a sign are parsed. */
export interface Trail {
  /** For ripgrep; it lets through at least the files that `fits` does. */
  pattern: string;
  fits(text: string, path: string): boolean;
}

const QUOTE = `["'\`]`;
/** Not `\b`, which makes ripgrep fall back to its slowest engine on text that is not ASCII. */
const WORD_END = '(?:[^A-Za-z0-9_]|$)';
/** The start of an interpolation, a format directive or a concatenation. */
const HOLE = String.raw`(?:[#$]?\{|\$[A-Za-z_]|%[sdv@{(]|\\\(|<%|__\$|${QUOTE}\s*(?:[+~.&]|<<|,\s*[\w$@]+\s*[\])]))`;
/** The end of one. */
const AFTER_HOLE = String.raw`(?:[})]|%[sdv@]|\$\w+|[+~.]\s*${QUOTE})`;
/** What stands between the words of a sentence in code: spaces, escapes, entities, or a break between two literals. */
const GAP = String.raw`(?:[\0-/:-@[-\x60{-\x7f]|(?<=\\)(?:[nrt]|u[\da-fA-F]{4})|(?<=[&#])\w+;|\b[a-zA-Z](?=["']))+?`;
/** What code may write in another way than a catalog does. */
const VARIABLE_PART = /\{[^{}]*\}+|<[^<>]*>|%(?:\([\w.]+\)|\d+\$)?[-+#0-9.]*l{0,2}[A-Za-z@]|\{[^{}]*|&#?\w+;/;

export function trailsOf(message: Message): Trail[] {
  const { key } = message;
  const segments = key.split('.');
  const last = segments.at(-1) ?? '';
  if (/\s/.test(key) || !/^[\w-]+$/.test(last)) return [sentenceTrail(key), ...headTrails(key.split(/[.\r\n]/, 1), [])];
  const parents = segments.slice(0, -1);
  const suffixed = keysOf(message).filter((formKey) => formKey.startsWith(`${key}_`));
  const ends = [last, ...suffixed.map((formKey) => formKey.slice(key.length - last.length))];
  return [
    tailTrail(ends, parents),
    ...headTrails(segments, message.namespace === undefined ? [] : [message.namespace]),
    ...suffixTrails(last, parents.length > 0),
    ...parentTrails(parents),
  ];
}

export function clueTrail({ texts, path: wanted }: Clue): Trail {
  return {
    pattern: texts[0] ? textPattern(texts[0].split(/[\r\n]/, 1)[0] ?? '') : '.',
    fits: (text, path) => (!wanted || path.search(wanted) >= 0) && texts.every((each) => text.includes(each)),
  };
}

/** The key's last segment as a string, symbol or member, near its parent. */
function tailTrail(ends: string[], parents: string[]): Trail {
  const end = `(?:${ends.map(escapeRegex).join('|')})`;
  const isWritten = finder(String.raw`(?:["'\x60.:/=@]|[{>[(]\s*|%[iw]\W[\w\s]*\s)${end}(?![\w-])`);
  const nearParent = mentions(parents.slice(-1));
  return {
    pattern: String.raw`(?:^|[^\w-])${end}(?:[^\w-]|$)`.replaceAll('[^\\w-]', '(?-u:[^\\w-])'),
    fits: (text, path) => ends.some((each) => text.includes(each)) && isWritten(text) && nearParent(text, path),
  };
}

/** The start of the key, up to a separator or a change of case, and then a hole. */
function headTrails(segments: string[], namespaces: string[]): Trail[] {
  const trails = segments.flatMap((segment, index) => {
    const cuts = [...segment.matchAll(/[_:/ -]+|[a-z](?=[A-Z\d])/g)]
      .map((cut) => cut.index + cut[0].length)
      .slice(0, 6);
    const heads = cuts.map((cut) => segment.slice(0, cut));
    if (index < segments.length - 1) heads.push(`${segment}.`, segment);
    const parent = segments.slice(Math.max(0, index - 1), index);
    return heads.map((head) =>
      regexTrail(`["'\`.:/{|]${escapeRegex(head).replace(/(?<=.)_$/, '_?')}${HOLE}`, head.replace(/_$/, ''), parent),
    );
  });
  // A key that is only a hole, within a scope that the file's place or a namespace gives.
  const scope = segments.slice(-3, -1);
  const inScope = scope.length > 0 ? [regexTrail(String.raw`${QUOTE}\.${HOLE}`, '.', scope)] : [];
  return [
    ...trails,
    ...inScope,
    ...namespaces.map((namespace) => regexTrail(`${escapeRegex(namespace)}[.:]${HOLE}`, namespace, [])),
  ];
}

/** A hole, and then the end of the key. */
function suffixTrails(last: string, hasParent: boolean): Trail[] {
  const suffixes = [...last.matchAll(/[_-]/g)].map(({ index }) => last.slice(index));
  if (hasParent) suffixes.push(`.${last}`);
  return suffixes.map((suffix) => regexTrail(`${AFTER_HOLE}${escapeRegex(suffix)}${QUOTE}`, suffix, []));
}

/** A parent by itself: a scope, or a look-up of the whole group. */
function parentTrails(parents: string[]): Trail[] {
  return parents.map((parent, index) => {
    const name = escapeRegex(parent);
    const quoted =
      index === 0
        ? `${QUOTE}${name}${QUOTE}|:\\s*:${name}${WORD_END}|\\(:${name}\\)`
        : `["'\`.]${name}${QUOTE}|[: ]${name}\\]`;
    return regexTrail(quoted, parent, parents.slice(0, index));
  });
}

/** A key that is a sentence, however code escapes or wraps it. */
function sentenceTrail(key: string): Trail {
  const runs = key
    .split(VARIABLE_PART)
    .map((run) =>
      run
        .split(/[\0-/:-@[-`{-\x7f\xa0]+/)
        .filter(Boolean)
        .slice(0, 12),
    )
    .filter((words) => words.length > 0);
  const longest = runs.flat().reduce((best, word) => (word.length > best.length ? word : best), '');
  if (!longest) return clueTrail({ texts: [key.match(/[^\s\\"'%{}]+/)?.[0] ?? ''] });
  const finders = runs.map((words) => finder(words.map(escapeRegex).join(GAP)));
  // A lone word is common in code, so it must start a string or a text.
  if (runs.flat().length === 1 && key.startsWith(longest)) finders.push(finder(`["'\`>}]\\s*${escapeRegex(longest)}`));
  return { pattern: textPattern(longest), fits: (text) => finders.every((isIn) => isIn(composed(text))) };
}

/** Every match holds `word`, which is far quicker to look for. */
function regexTrail(pattern: string, word: string, nearby: string[]): Trail {
  const isIn = finder(pattern);
  const isNear = mentions(nearby);
  return { pattern, fits: (text, path) => text.includes(word) && isIn(text) && isNear(text, path) };
}

/** Whether the path or the text has each segment, in snake, kebab or camel case. */
function mentions(segments: string[]): (text: string, path: string) => boolean {
  const finders = segments.map((segment) => finder(segment.split(/[^A-Za-z\d]+/).join('[^A-Za-z\\d]{0,2}'), 'i'));
  return (text, path) => finders.every((isIn) => isIn(path) || isIn(text));
}

/** Most trails are never tried on a file, so their expressions are compiled on first use. */
function finder(pattern: string, flags = ''): (text: string) => boolean {
  let regex: RegExp | undefined;
  return (text) => (regex ??= new RegExp(pattern, flags)).test(text);
}
