import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testPlugin } from 'cs-code-search/testing';
import plugin from '../src/index.js';

const cs = testPlugin(plugin, new URL('fixture', import.meta.url));

test('a key is looked up in its section', async () => {
  assert.deepEqual(await cs.usages('Your basket'), ['src/pages.js:1']);
  assert.deepEqual(await cs.usages('Questions and answers'), ['src/pages.js:2']);
});
