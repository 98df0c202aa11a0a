import type { I18nPattern } from '#api';
import { scriptRootOf } from './roots.js';

const TEMPLATE = /\.(?:hbs|handlebars|gjs|gts)$/i;
const COMMENT_OR_HELPER = /\{\{~?!(?:--[^]*?(?:--~?\}\}|$)|[^}]*)|(?:\{\{[~{]?|\()\s*(t|i18n)\s+("[^"\n]+"|'[^'\n]+')/g;

export const pattern: I18nPattern = {
  lookups({ path, text }, { catalog }) {
    if (!TEMPLATE.test(path)) return [];
    return Array.from(text.matchAll(COMMENT_OR_HELPER), ({ 0: whole, 1: helper, 2: literal, index }) => {
      const end = index + whole.length;
      if (!literal) return { start: index, end, keys: [], reason: 'comment' };
      const written = literal.slice(1, -1);
      const root = scriptRootOf(catalog, written);
      const key = root ? `${root}.${written}` : written;
      return { start: end - literal.length, end, keys: [{ key }], reason: `{{${helper}}} helper` };
    });
  },
};
