import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Files } from '../../src/files/files.js';
import { textPattern } from '../../src/files/text-pattern.js';
import { linePattern } from '../../src/graph/code/words.js';
import { CodeTexts } from '../../src/live/code/code-texts.js';
import { Warnings } from '../../src/project/warnings.js';
import { trailsOf } from '../../src/usages/trails/message.js';
import { createProject } from '../support/project.js';

const PIECES = [
  'cart',
  'Cart',
  'title',
  '_one',
  'größe',
  '.',
  '"',
  "'",
  ' ',
  '\n',
  '\r\n',
  '${',
  '}',
  '+',
  ':',
  '(',
  'def ',
];
const ENDINGS = ['js', 'php', 'blade.php'];

async function filesOfNoise() {
  const texts = fc.sample(fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }), {
    seed: 8,
    numRuns: 400,
  });
  const { root } = createProject(
    Object.fromEntries(texts.map((text, at) => [`f${at}.${ENDINGS[at % 3]}`, text.join('')])),
  );
  const files = new Files(root, new Warnings());
  const code = new CodeTexts(files, ENDINGS);
  code.setPaths((await files.list()).paths);
  return { files, code };
}

test('matching in memory finds the files that ripgrep does', async () => {
  const { files, code } = await filesOfNoise();
  const patterns = [
    ...['cart.title', 'cart.title_one', 'größe cart']
      .flatMap((key) => trailsOf({ key, entries: [] }))
      .map(({ pattern }) => pattern),
    textPattern('größe.'),
    linePattern(['cart', 'title'], /def\s+NAME/),
    String.raw`cart\s+title`,
    String.raw`^title|(?:Cart|_one)+\(`,
    'cart(?:title)?x*:',
  ];
  const queries = [
    ...[...new Set(patterns)].map((pattern) => ({ patterns: [pattern], extensions: ENDINGS })),
    { patterns: ['CART_?TITLE'], extensions: ENDINGS, ignoreCase: true },
    { patterns: ['cart', 'title'], extensions: ['php'] },
    { patterns: ['cart'], extensions: ['blade.php'] },
  ];
  let found = 0;
  for (const query of queries) {
    const expected = await files.matching(query);
    expect({ query, paths: code.matching(query) }).toEqual({ query, paths: expected });
    found += Number(expected.length > 0);
  }
  expect(found).toBeGreaterThan(queries.length / 2);
});

test('what JavaScript would read in another way is left to ripgrep', async () => {
  const { code } = await filesOfNoise();
  for (const pattern of [String.raw`\p{L}`, '[[:alpha:]]', '(?i)cart', String.raw`\bgröße\b`])
    expect(code.matching({ patterns: [pattern], extensions: ENDINGS })).toBeUndefined();
  expect(code.matching({ patterns: ['cart'], extensions: ['md'] })).toBeUndefined();
  expect(code.matching({ patterns: ['cart'] })).toBeUndefined();
});
