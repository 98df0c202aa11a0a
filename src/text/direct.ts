import { escapeRegex } from '../files/ripgrep.js';
import { textPattern } from '../files/text-pattern.js';
import type { Project } from '../project/project.js';
import { type MatchingLine, matchingLines } from './matching-lines.js';

export interface TextQuery {
  text: string;
  /** Set when `text` is a regular expression. */
  regex?: RegExp;
  caseSensitive: boolean;
  wholeWords: boolean;
}

/** The lines that hold the text itself. */
export function directHits(project: Project, query: TextQuery): Promise<MatchingLine[]> {
  const { text, regex, caseSensitive, wholeWords } = query;
  const options = [
    caseSensitive ? '--case-sensitive' : '--ignore-case',
    ...(wholeWords ? ['--word-regexp'] : []),
    // Look-around and back-references need ripgrep's other engine.
    ...(regex ? ['--engine=auto'] : []),
  ];
  const pattern = regex
    ? text.replaceAll('\n', '\\n')
    : text
        .trim()
        .split(/\s+/)
        .map(textPattern)
        .join(String.raw`(?:\s|(?-u:\xa0))+`);
  let finder: RegExp | undefined;
  return matchingLines(project, {
    options,
    patterns: [pattern],
    locate: (line) => line.search((finder ??= finderOf(query))),
  });
}

/** The query as a JavaScript expression. */
export function finderOf({ text, regex, caseSensitive, wholeWords }: TextQuery): RegExp {
  const spellings = (character: string) =>
    `(?:${[...new Set([character, character.normalize('NFD')])].map(escapeRegex).join('|')})`;
  const words = () =>
    text
      .trim()
      .normalize('NFC')
      .split(/\s+/)
      .map((word) => Array.from(word, spellings).join(''));
  const source = regex?.source ?? words().join('\\s+');
  const flags = regex?.flags ?? (caseSensitive ? 'u' : 'iu');
  const letter = flags.includes('u') ? String.raw`[\p{L}\p{N}_]` : '\\w';
  return new RegExp(wholeWords ? `(?<!${letter})(?:${source})(?!${letter})` : source, flags);
}
