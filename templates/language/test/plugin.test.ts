import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testPlugin } from 'cs-code-search/testing';
import plugin from '../src/index.js';

const cs = testPlugin(plugin, new URL('fixture', import.meta.url));

test('functions are found', async () => {
  const { definitions } = await cs.source('cart.steps');
  assert.deepEqual(
    definitions.map(({ name }) => name),
    ['show_cart', 'checkout'],
  );
});

test('a key counts in code, and not in a comment', async () => {
  assert.deepEqual(await cs.usages('Your basket'), ['cart.steps:3']);
});
