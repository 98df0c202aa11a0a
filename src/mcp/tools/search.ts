import { z } from 'zod';
import { counted } from '../../output/tree.js';
import type { KeyResult } from '../../search/types.js';
import { defineTool } from '../tool.js';

const MOST_KEYS = 50;

export const searchTool = defineTool({
  name: 'search',
  description:
    'Find text seen on a screen, in any language and with values filled in. Gives each translation key that can show it, best first, followed by the code that uses the key; then other lines and file names that hold the text.',
  input: {
    text: z.string().describe('Screen text, a key, or any text in the code.'),
    regex: z.boolean().optional().describe('Take the text as a regular expression.'),
    caseSensitive: z.boolean().optional(),
    wholeWords: z.boolean().optional(),
    locale: z.string().min(1).optional().describe('Match only entries of this locale.'),
  },
  async find(live, { text, regex, caseSensitive, wholeWords, locale }) {
    const result = await live.search(text, { regex, caseSensitive, wholeWords, locale, maxKeys: MOST_KEYS });
    return {
      items: [
        ...result.keys.flatMap(keyItems),
        ...result.text.map((hit) => ({ kind: 'text', ...hit })),
        ...result.files.map((file) => ({ kind: 'file', file })),
        ...(result.suggestions ?? []).map((near) => ({ kind: 'suggestion', ...near })),
      ],
      note: result.moreKeys
        ? `${counted(result.moreKeys, 'more key')} matched less well; give more of the text, or a locale.`
        : undefined,
    };
  },
});

/** Only the entry that matched: the `definition` tool lists a key's other locales. */
function keyItems({ entries: [entry], usages, placeholders, ...key }: KeyResult): object[] {
  return [
    {
      kind: 'key',
      ...key,
      file: entry?.file,
      line: entry?.line,
      placeholders: placeholders.length > 0 ? placeholders : undefined,
      usages: usages.length,
    },
    ...usages.map((usage) => ({ kind: 'usage', key: key.key, ...usage })),
  ];
}
