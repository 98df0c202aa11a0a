import { describe, expect, test } from 'vitest';
import { factsOf } from './read.js';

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

describe('ruby', () => {
  test('a bare name is a call unless it is a variable by then', async () => {
    const { calls } = await factsOf(
      'ruby',
      'outer = 1\ndef run(given)\n  given; late; late = made; late; outer\n  list.each { |item| item.size = late }\nend',
    );
    expect(calls).toEqual(['late()', 'made()', 'outer()', 'list().each((item) => ?)', 'list()', 'item.size=(late)']);
  });

  test('strings', async () => {
    const { calls } = await factsOf(
      'ruby',
      [
        raw`a 'it\'s\n', "tab\t" 'joined', :plain, :"q.#{K}", %q(par\)en), "s.%s" % K, 'kept'.freeze`,
        'b scope: %i[x y], "old" => %w(z), **@more',
        'c(<<~TEXT, @h[:key])\n  one #{K}\n    two\nTEXT',
      ].join('\n'),
    );
    expect(calls).toEqual([
      "a('it's\\n', 'tab\tjoined', :plain, 'q.‹K›', 'par)en', 's.‹?›', 'kept')",
      "b(scope: [:x, :y], old: ['z'], ...: this.@more)",
      "c('one ‹K›\n  two\n', this.@h.key)",
    ]);
  });

  test('two here documents on one line', async () => {
    const { calls } = await factsOf('ruby', 'f(<<~A, <<~B)\n  a#{K}\nA\n  b\nB\n');
    expect(calls).toEqual(["f('a‹K›\n', 'b\n')"]);
  });

  test('a bare call is found at every depth', async () => {
    const { calls } = await factsOf('ruby', `${'[call, '.repeat(300)}${']'.repeat(300)}`);
    expect(calls).toEqual(Array.from({ length: 300 }, () => 'call()'));
  });

  test('definitions and bindings', async () => {
    const facts = await factsOf(
      'ruby',
      `module Shop
         class Admin::Cart < Base
           include First, Second
           KEY = 'k'
           def self.of(a, b = 1, *c, d:); end
           class << self; def other; end; end
           def total; @sum ||= Sum.new; x, y = pair; end
         end
         def helper; end
       end`,
    );
    expect(facts.definitions).toEqual([
      'module Shop',
      'class Shop.Admin.Cart < Second, First, Base',
      'constant Shop.Admin.Cart.KEY',
      'static method Shop.Admin.Cart.of',
      'static method Shop.Admin.Cart.other',
      'method Shop.Admin.Cart.total',
      'method Shop.helper',
    ]);
    expect(facts.bindings).toEqual([
      "variable KEY = 'k'",
      ...['a', 'b', 'c', 'd'].map((name, position) => `parameter ${position} ${name}`),
      'field @sum = Sum.new()',
      'variable x = pair() at 0',
      'variable y = pair() at 1',
    ]);
  });
});

test('python', async () => {
  const facts = await factsOf(
    'python',
    raw`import a.b, c as d
from ..m import x as y
from n import *
KEY = "a\d\n" 'b'
@register("r")
class View(Base, mixins.Log, metaclass=Meta):
    title = _("t")
    @classmethod
    def show(cls, name, size: int = 1, **rest) -> Page:
        self.form = Form(f"a{name!r}{{b}}", r"\n", key="x" if size else "y")
        super().show("s.{}".format(name), **rest)
`,
  );
  expect(facts).toMatchObject({
    imports: ['* from a.b as a.b', '* from c as d', 'x from ..m as y', '* from n'],
    calls: [
      "@register('r')",
      "_('t')",
      '@classmethod()',
      raw`Form('a‹name›{b}', '\n', key: ('x' | 'y'))`,
      "super.show('s.‹?›', ...: rest)",
      "'s.{}'.format(name)",
    ],
    definitions: ['constant KEY', 'class View < Base, mixins.Log', 'static method View.show: Page'],
    bindings: [
      "variable KEY = 'a\\d\nb'",
      "field title = _('t')",
      'parameter 0 name',
      'parameter 1 size: int',
      'parameter 2 rest',
      raw`field form = Form('a‹name›{b}', '\n', key: ('x' | 'y'))`,
    ],
  });
});

test('java', async () => {
  const facts = await factsOf(
    'java',
    `package shop.web; import a.b.C; import static a.b.C.run; import d.*;
     @Route(path = "/") class Cart extends Base<T> implements Sized {
       static final String KEY = "a" + "b";
       private Texts texts;
       List<Row> rows(int count) {
         var row = new Row<Item>(String.format("k.%s", count));
         texts = null;
         return texts.get(Cart::of, """
           one
             two""");
       }
     }`,
  );
  expect(facts).toMatchObject({
    package: 'shop.web',
    imports: ['C from a.b as C', 'run from a.b.C as run', '* from d'],
    calls: [
      "@Route(path: '/')",
      "new Row<Item>('k.‹?›')",
      "String.format('k.%s', count)",
      "texts.get(Cart.of, 'one\n  two')",
    ],
    definitions: ['class Cart < Base, Sized', 'static constant Cart.KEY', 'method Cart.rows: List<Row>'],
    bindings: [
      "field KEY: String = 'ab'",
      'field texts: Texts',
      'parameter 0 count: int',
      "variable row = new Row<Item>('k.‹?›')",
      'field texts: Texts = null',
    ],
  });
});

test('php', async () => {
  const facts = await factsOf(
    'php',
    raw`<p>not code()</p><?php namespace App\Web; use A\B as C; use D\{E, F\G};
     #[Route('/', name: 'n')] class Cart extends \Lib\Base { use Logs;
       const KEY = 'it\'s\n';
       public function __construct(private Texts $texts) { parent::__construct(); }
       static function show($id): View {
         [$a, $b] = $this?->texts->get("k.{$id}.$id\n" . self::KEY, ['n' => $id ?: 'none']);
       }
     }`,
  );
  const lookup = "this.texts.get('k.‹$id›.‹$id›\n‹this.KEY›', {n: ($id | 'none')})";
  expect(facts).toMatchObject({
    package: raw`App\Web`,
    imports: ['B from A as C', 'E from D as E', raw`G from D\F as G`],
    calls: ["@Route('/', name: 'n')", 'super.__construct()', lookup],
    definitions: [
      'class Cart < Logs, Lib.Base',
      'constant Cart.KEY',
      'method Cart.__construct',
      'static method Cart.show: View',
    ],
    bindings: [
      raw`field KEY = 'it's\n'`,
      'parameter 0 $texts: Texts',
      'field texts: Texts',
      'parameter 0 $id',
      `variable $a = ${lookup} at 0`,
      `variable $b = ${lookup} at 1`,
    ],
  });
});

test.each(['c', 'cpp'])('%s reads C', async (language) => {
  const facts = await factsOf(
    language,
    `#include "own.h"\n#include <system.h>\n#define LIMIT 3
     typedef struct { char *label; } Row;
     int declared(void);
     static char **show(Row *row) { Row copy = { .label = _("a" "b") }; return (char **) row->next(&copy); }`,
  );
  expect(facts).toMatchObject({
    imports: ['* from own.h'],
    calls: ["_('ab')", 'row.next(copy)'],
    definitions: ['constant LIMIT', 'type Row', 'function show: char'],
    bindings: ['field label: char', 'parameter 0 row: Row', "variable copy: Row = {label: _('ab')}"],
  });
});

test('cpp', async () => {
  const facts = await factsOf(
    'cpp',
    raw`using namespace std::chrono; using ui::Label;
     namespace shop { class Cart : public Base<int> { Texts *texts; static int size() { return 1; } }; }
     const Row &Cart::first(const Key &key) { auto made = a::b::make<Row>(R"x(\n)x"); Label label(key); }`,
  );
  expect(facts).toMatchObject({
    imports: ['* from std::chrono', 'Label from ui as Label'],
    definitions: [
      'module shop',
      'class shop.Cart < Base',
      'static method shop.Cart.size: int',
      'method Cart.first: Row',
    ],
    bindings: [
      'field texts: Texts',
      'parameter 0 key: Key',
      raw`variable made = a.b.make('\n')`,
      'variable label: Label',
    ],
  });
});

test('rust', async () => {
  const facts = await factsOf(
    'rust',
    raw`use a::{self, b::{C as D, e::*}}; mod rows;
     struct Cart { texts: Texts }
     impl<T> Show for Cart<T> {
       fn show(&self, id: u8) -> Row {
         let row = Self::find(r#"\n"#, &id).await?;
         println!("{}", t!("k", n = "v"), self.texts.get(id).len());
       }
     }`,
  );
  expect(facts).toMatchObject({
    imports: ['* from a as a', 'C from a::b as D', '* from a::b::e', 'rows from self as rows'],
    calls: [
      raw`this.find('\n', id)`,
      "println('{}', t('k', n: 'v'), this.texts.get(id).len())",
      "t('k', n: 'v')",
      'this.texts.get(id).len()',
      'this.texts.get(id)',
    ],
    definitions: ['class Cart', 'method Cart.show: Row'],
    bindings: ['field texts: Texts', 'parameter 0 id: u8', raw`variable row = this.find('\n', id)`],
  });
});
