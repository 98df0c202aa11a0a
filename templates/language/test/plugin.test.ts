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

test('calls count in code, and not in a comment', async () => {
  const { calls, text } = await cs.source('cart.steps');
  const names = calls.map(({ callee }) => text.slice(callee.start, callee.end));
  assert.deepEqual(names, ['heading', 't', 'show_cart']);
});
