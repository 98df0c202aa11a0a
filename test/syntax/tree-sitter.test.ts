import { existsSync } from 'node:fs';
import type { Grammar } from '#api';
import { beforeAll, expect, test, vi } from 'vitest';
import { Language, Parser, Query } from 'web-tree-sitter';
import { builtInPlugins } from '../../plugins/built-in.generated.js';
import { LimitError } from '../../src/syntax/limits.js';
import { imagePath, Runtime, wasmPath } from '../../src/syntax/tree-sitter/runtime.js';
import { SAMPLES } from '../support/samples.js';

async function grammarOf(id: string): Promise<Grammar> {
  const plugin = builtInPlugins.flatMap(({ languages = [] }) => languages).find((language) => language.id === id);
  return (await plugin!.load({ options: {} })).grammar!;
}

function ourMatches(grammar: Grammar, text: string): string[] {
  const runtime = Runtime.get();
  const query = runtime.query(grammar);
  return runtime.withTree(grammar, text, (tree) =>
    tree.matches(query).map(({ pattern, captures }) => {
      const nodes = captures.map((node) => [query.captureNames[node.id], tree.typeOf(node), node.start, node.end]);
      return `${pattern} ${nodes.join(' ')}`;
    }),
  );
}

async function referenceMatches({ wasm, query }: Grammar, text: string): Promise<string[]> {
  const language = await Language.load(wasmPath(wasm));
  const tree = new Parser().setLanguage(language).parse(text)!;
  return new Query(language, query).matches(tree.rootNode).map(({ patternIndex, captures }) => {
    const nodes = captures.map(({ name, node }) => [name, node.type, node.startIndex, node.endIndex]);
    return `${patternIndex} ${nodes.join(' ')}`;
  });
}

beforeAll(() => Parser.init());

const WITHOUT_GRAMMAR = ['razor', 'gotemplate', 'objc'];
const WITH_GRAMMAR = Object.keys(SAMPLES).filter((id) => !WITHOUT_GRAMMAR.includes(id));

test.each(WITH_GRAMMAR)('the image of the %s query matches as web-tree-sitter does', async (id) => {
  // The reference knows nothing of `prepare`, so both are given its result.
  const { prepare = (text: string) => text, ...grammar } = await grammarOf(id);
  // Long enough to cross the parser's input buffer several times.
  const text = prepare(`${SAMPLES[id]}\n`.repeat(60));
  expect(existsSync(imagePath(grammar))).toBe(true);
  expect(ourMatches(grammar, text)).toEqual(await referenceMatches(grammar, text));
});

test('a tree that is matched in layers gives the same matches', async () => {
  const grammar = await grammarOf('javascript');
  const text = `${'f({ a: [b.c, "d", () => '.repeat(80)}0${'] })'.repeat(80)}\n`;
  expect(ourMatches(grammar, text).sort()).toEqual((await referenceMatches(grammar, text)).sort());
});

test.each([
  '#eq? @n "a"',
  '#not-eq? @n "a"',
  '#any-eq? @n "b"',
  '#any-not-eq? @n "a"',
  '#eq? @n @f',
  '#match? @n "^[ab]"',
  '#not-match? @n "b"',
  '#any-match? @n "c"',
  '#any-of? @n "a" "b"',
])('the predicate %s selects as in web-tree-sitter', async (predicate) => {
  const query = `(call_expression function: (_) @f arguments: (arguments . (identifier) @n . (identifier) @n) (${predicate}))`;
  const [grammar, text] = [{ wasm: 'javascript', query }, 'a(a, a); f(a, b); f(c, c); f(b, c);'];
  const expected = await referenceMatches(grammar, text);
  expect(expected.length).toBeGreaterThan(0);
  expect(ourMatches(grammar, text)).toEqual(expected);
});

test('a parse that runs out of time is stopped, and the next one is whole', async () => {
  const grammar = await grammarOf('ruby');
  const text = SAMPLES.ruby!.repeat(20);
  const before = ourMatches(grammar, text);
  let now = 0;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 60_000));
  expect(() => ourMatches(grammar, text)).toThrow(new LimitError('parsing takes too long'));
  clock.mockRestore();
  expect(ourMatches(grammar, text)).toEqual(before);
});

test('trees are freed', async () => {
  const grammar = await grammarOf('python');
  const text = `${SAMPLES.python}\n`.repeat(100);
  const heapTopAfter = (parses: number) => {
    for (let count = 0; count < parses; count++) ourMatches(grammar, text);
    return Runtime.get().library.words.findLastIndex((word) => word !== 0);
  };
  const first = heapTopAfter(2);
  // One such tree takes about 150,000 words.
  expect(heapTopAfter(10) - first).toBeLessThan(150_000);
});
