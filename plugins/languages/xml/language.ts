import type { Language } from '#api';

const COMMENT_OR_CDATA = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;

/** Only comments. Attribute values are no strings: an id that is spelled like a key would pass for its usage. */
export const xml: Language = {
  template: (text) => ({
    comments: [...text.matchAll(COMMENT_OR_CDATA)]
      .filter(([written]) => written.startsWith('<!--'))
      .map(({ 0: written, index }) => ({ start: index, end: index + written.length })),
  }),
};
