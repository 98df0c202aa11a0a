import { describe, expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

const raw = String.raw;

describe.each(['javascript', 'typescript', 'tsx'])('%s', (language) => {
  test('strings and calls', async () => {
    const { calls, strings, comments } = await factsOf(
      language,
      [
        raw`a('\u00e9\n\'', "x" + 'y', 'p.' + k + '.q' /* note */);`,
        'b(`c.${k}`, k ? "yes" : other || "no", (await c)["d"], e[k]);',
        'new F({ g: "h", i, ...j }, (x) => x.y).z`tag`;',
      ].join('\n'),
    );
    expect(calls).toEqual([
      "a('é\n'', 'xy', 'p.‹k›.q')",
      "b('c.‹k›', ('yes' | (other | 'no')), c.d, e[k])",
      'e[k]',
      "new F({g: 'h', i: i, ...: j}, (x) => x.y).z('tag')",
      "new F({g: 'h', i: i, ...: j}, (x) => x.y)",
    ]);
    expect(strings).toEqual(["'é\n''", "'xy'", "'p.‹k›.q'", "'c.‹k›'", "'yes'", "'no'", "'d'", "'h'", "'tag'"]);
    expect(comments).toEqual(['/* note */']);
  });

  test('definitions', async () => {
    const { definitions } = await factsOf(
      language,
      `function plain() { const inner = () => {}; }
       const Row = memo(forwardRef((props) => props)), LIMIT = 3, doubled = list.map((x) => x);
       export const api = { load() {}, save: async () => {} };
       class Cart extends shop.Base { static of() {} add = () => {}; }
       Cart.prototype.old = function () {};`,
    );
    expect(definitions).toEqual([
      'function plain',
      'function plain.inner',
      'function Row',
      'constant LIMIT',
      'constant doubled',
      'constant api',
      'method api.load',
      'method api.save',
      'class Cart < shop.Base',
      'static method Cart.of',
      'method Cart.add',
      'method Cart.old',
    ]);
  });

  test('bindings', async () => {
    const { bindings } = await factsOf(
      language,
      `function f({ t: say, n = 1, ...rest }, [, second], ...more) {
         const { a: { b } } = use(); let k = 'x'; k += n;
         for (const size of ['s', 'm']) this.last = size;
       }`,
    );
    expect(bindings).toEqual([
      'parameter 0 say at t',
      'parameter 0 n at n',
      'parameter 0 rest',
      'parameter 1 second at 1',
      'parameter 2 more',
      'variable b = use() at a.b',
      "variable k = 'x'",
      'variable k = ?',
      "variable size = ('s' | 'm')",
      'field last = size',
    ]);
  });

  test('imports and exports', async () => {
    const { imports, exports } = await factsOf(
      language,
      `import main, { a as b } from './m'; import * as all from 'n';
       const old = require('o'), { p: q } = require('p');
       export { x as y } from 'e'; export * from 'f';
       export { b as c }; export const d = 1; export default function Page() {}
       exports.z = old;`,
    );
    expect(imports).toEqual([
      'default from ./m as main',
      'a from ./m as b',
      '* from n as all',
      '* from o as old',
      'p from p as q',
      'x from e exported as y',
      '* from f exported as *',
    ]);
    expect(exports).toEqual(['c = b', 'd = d', 'default = Page', 'z = old']);
  });
});

test.each(['javascript', 'tsx'])('%s elements are calls', async (language) => {
  const { calls } = await factsOf(language, raw`<ui.Note id="a&amp;b\n" open {...rest}>Hi <b>{name}</b></ui.Note>`);
  expect(calls).toEqual([raw`ui.Note<'Hi ', b<name>, id: 'a&b\n', open: ?, ...: rest>`, 'b<name>']);
});

test('typescript', async () => {
  const facts = await factsOf(
    'typescript',
    `@Page({ id: 'p' }) abstract class A extends B<T> implements I {
       private store: Store = inject<Store>(Store);
       constructor(private readonly text: Texts, plain?: number) { this.text!.get(<Key>'k' as Key); }
       abstract load(): Promise<Row>;
     }
     interface I extends J { run(): void } type U = string; enum E { One = 'one' } namespace N {}`,
  );
  expect(facts).toMatchObject({
    calls: ["@Page({id: 'p'})", 'inject<Store>(Store)', "this.text.get('k')"],
    definitions: [
      'class A < B, I',
      'method A.constructor',
      'method A.load: Promise<Row>',
      'type I < J',
      'method I.run: void',
      'type U',
      'type E',
      'module N',
    ],
    bindings: [
      'field store: Store = inject<Store>(Store)',
      'field text: Texts',
      'parameter 0 text: Texts',
      'parameter 1 plain: number',
      "field One = 'one'",
    ],
  });
});
