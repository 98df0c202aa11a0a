import { expect, test } from 'vitest';
import { listing } from '../../support/catalogs.js';

const DEPTH = 50_000;

test.each(['de.yml', 'de.json', 'de.arb', 'de.po', 'de.toml', 'de.ini', 'de.ftl', 'de.properties'])(
  'an empty %s is a catalog with nothing in it',
  async (name) => {
    expect(await listing(`locales/${name}`, '')).toEqual([]);
  },
);

test.each([
  ['de.yml', `a: ${'['.repeat(DEPTH)}`],
  ['de.yml', `a:\n  ${'- '.repeat(DEPTH)}b`],
  ['de.yml', Array.from({ length: 400 }, (_, depth) => `${' '.repeat(depth)}a:`).join('\n')],
  ['de.json', '{"a":'.repeat(DEPTH)],
  ['de.php', `<?php return ${'['.repeat(DEPTH)}`],
  ['de.toml', `a = ${'['.repeat(DEPTH)}`],
  ['de.toml', `[${'a.'.repeat(DEPTH)}b]`],
  ['de.ftl', `a = ${'{'.repeat(DEPTH)}`],
])('%s nested without end gives one problem (%#)', async (name, text) => {
  expect(await listing(`locales/${name}`, text)).toEqual([expect.stringMatching(/^\d+ ! .*nested/i)]);
});

test('a huge key is not repeated for each of its children', async () => {
  const text = JSON.stringify({ ['k'.repeat(3000)]: { a: 'A' }, b: 'B' });
  expect(await listing('locales/de.json', text)).toEqual([
    '1 de b = B',
    '1 ! Nested keys are longer than 2000 characters',
  ]);
});
