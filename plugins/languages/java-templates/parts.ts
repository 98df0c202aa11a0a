import type { Language, TemplateParts, Text } from '#api';

export const jsp: Language = { template: (text) => partsOf(text, /<%--[^]*?(?:--%>|$)|["']([\w.-]+)["']/g) };
export const freemarker: Language = { template: (text) => partsOf(text, /<#--[^]*?(?:-->|$)|["']([\w.-]+)["']/g) };

/** Only comments and the quoted words that could be keys are read; i18n patterns find their tags in the text. */
function partsOf(text: string, commentOrWord: RegExp): TemplateParts {
  const matches = [...text.matchAll(commentOrWord)];
  const spans = matches.map(({ 0: written, 1: value, index }) => ({
    start: index,
    end: index + written.length,
    value,
  }));
  return {
    comments: spans.flatMap(({ value, ...span }) => (value === undefined ? [span] : [])),
    strings: spans.flatMap(({ value, ...span }): Text[] =>
      value === undefined ? [] : [{ kind: 'text', value, ...span }],
    ),
  };
}
