import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testPlugin } from 'cs-code-search/testing';
import plugin from '../src/index.js';

const cs = testPlugin(plugin, new URL('fixture', import.meta.url));

test('a text leads to its entry, and on to the code', async () => {
  assert.deepEqual(await cs.entries('Your basket'), ['locales/en.phrases:2:cart.title: Your basket']);
  assert.deepEqual(await cs.usages('Your basket'), ['src/cart.js:1']);
});
