import { describe, expect, test } from 'vitest';
import { createProject, lines } from '../support/project.js';

const project = createProject({
  'cart.ts': lines(
    'export const LIMIT = 3;',
    'export type Id = string;',
    'export class Cart {',
    '  total(',
    '    rate: number, // percent',
    '  ): number {',
    '    return LIMIT * rate;',
    '  }',
    '}',
    'export function total() {}',
  ),
  'page.tsx': lines(
    "import { Cart, LIMIT as MOST, total } from './cart';",
    '// total, LIMIT',
    "const text = 'total' + `total ${total()}`;",
    'function show(cart: Cart, LIMIT: number) {',
    '  return <b title={LIMIT}>total {cart.total(MOST)}</b>;',
    '}',
    'const sums = { total: <Row total={1} /> };',
  ),
  'view.erb': lines('<p>visits</p>', '<% visits = 1 %>', '<%# visits %>'),
});

describe('cs def', () => {
  test('gives the kind and signature of each namesake', () => {
    expect(project.cs('def', 'total').stdout).toBe(
      lines(
        'method Cart.total  cart.ts:4',
        '  total(rate: number): number',
        'function total  cart.ts:10',
        '  export function total()',
      ),
    );
  });

  test.each([
    ['LIMIT', 'cart.ts:1:export const LIMIT = 3'],
    ['Id', 'cart.ts:2:export type Id = string'],
    ['Cart', 'cart.ts:3:export class Cart'],
  ])('finds %s', (name, line) => {
    expect(project.cs('def', name, '--simple').stdout).toBe(lines(line));
  });

  test('--body prints the source', () => {
    expect(project.cs('def', 'Cart#total', '--body').stdout).toBe(
      lines(
        'method Cart.total  cart.ts:4',
        '4    total(',
        '5      rate: number, // percent',
        '6    ): number {',
        '7      return LIMIT * rate;',
        '8    }',
      ),
    );
  });

  test('suggests near names', () => {
    expect(project.cs('def', 'totl')).toEqual({
      status: 1,
      stdout: '',
      stderr: lines('No definition of "totl".', 'Did you mean: total?'),
    });
  });
});

describe('cs refs', () => {
  const referencesTo = (name: string) =>
    project
      .json('refs', name)
      .references.map(({ file, line, role }: Record<string, string>) => `${file}:${line} ${role}`);

  test('leaves out comments, strings and markup text, but not the holes of strings', () => {
    expect(referencesTo('cart.ts:10')).toEqual(['cart.ts:10 definition', 'page.tsx:1 import', 'page.tsx:3 call']);
    expect(referencesTo('visits')).toEqual(['view.erb:2 use']);
  });

  test('follows aliases and types, and leaves out what shadows the name', () => {
    expect(referencesTo('LIMIT')).toEqual([
      'cart.ts:1 definition',
      'cart.ts:7 use',
      'page.tsx:1 import',
      'page.tsx:5 use',
    ]);
    expect(referencesTo('Cart')).toEqual(['cart.ts:3 definition', 'page.tsx:1 import', 'page.tsx:4 use']);
  });

  test('marks the definition and names the function around each use', () => {
    expect(project.cs('refs', 'Cart.total').stdout).toBe(
      lines(
        'cart.ts:4  total(  [definition]',
        'page.tsx:5 in show  return <b title={LIMIT}>total {cart.total(MOST)}</b>;',
      ),
    );
  });
});
