import type { I18nPattern, I18nProject, KeyReference, SourceFile } from 'cs-code-search/api';
import { messagesOf, type Message } from './messages.js';
import { tokenize } from './tokens.js';

/** `djangojs.po` is sent to the browser, and never read by templates. */
const SERVER_CATALOGS = /(?<!djangojs)\.pot?$/;
const MIGRATION = /(?:^|\/)migrations\/\d[^/]*\.py$/;

export const django: I18nPattern = {
  lookups(file, project) {
    // A migration repeats the labels of models, and shows none of them.
    if (MIGRATION.test(file.path)) return [{ start: 0, end: file.text.length, keys: [], reason: 'Django migration' }];
    if (!isTemplate(file)) return [];
    const { tokens, comments } = tokenize(file.text);
    return [
      ...messagesOf(file.text, tokens).map((message) => {
        const { start, end, reason } = message;
        return { start, end, reason, keys: referencesTo(project, message) };
      }),
      ...comments.map((span) => ({ ...span, keys: [], reason: 'Django comment' })),
    ];
  },
  // A block writes `%(name)s` as `{{ name }}`, and may have no other words by which to be found.
  clues({ key }) {
    const variables = key.match(/(?<=%\()[^()]+(?=\)s)/g);
    return variables && !/\p{L}/u.test(key.replace(/%\([^()]+\)s/g, ''))
      ? [{ texts: [...variables, 'blocktrans'] }]
      : [];
  },
};

function isTemplate({ language, path }: SourceFile): boolean {
  return language === 'html' || language === 'django' || /(?:^|\/)templates\//.test(path);
}

function referencesTo({ catalog }: I18nProject, { id, context }: Message): KeyReference[] {
  if (context !== null) return [{ key: id, context, catalogs: SERVER_CATALOGS }];
  const namesakes = catalog.keysWithText(id).filter(({ key }) => key === id);
  return namesakes.map((name) => ({ ...name, catalogs: SERVER_CATALOGS, confidence: 'possible' }));
}
