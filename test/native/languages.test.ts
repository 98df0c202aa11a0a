import { expect, test } from 'vitest';
import { lines } from '../support/project.js';
import { factsOf } from '../syntax/read.js';

const raw = String.raw;

async function essentials(language: string, ...code: string[]) {
  const { calls, definitions, bindings, imports, comments } = await factsOf(language, lines(...code));
  return { calls, definitions, bindings, imports, comments };
}

test('go', async () => {
  const facts = await essentials(
    'go',
    'package shop',
    'import (st "a/store"; "fmt") // note',
    'const Key = `k`',
    'type Cart struct { st.Base; db *st.DB }',
    'func (c *Cart) Add(a, b string) (*Item, error) {',
    '  item, err := st.Load[Item](&Query{ID: "q." + a}, Key)',
    '}',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [
        "variable Key = 'k'",
        "field db: *st.DB",
        "variable c: *Cart",
        "parameter 0 a: string",
        "parameter 1 b: string",
        "variable item = st.Load<Item>(new Query(ID: 'q.‹a›'), Key)",
        "variable err",
      ],
      "calls": [
        "st.Load<Item>(new Query(ID: 'q.‹a›'), Key)",
        "new Query(ID: 'q.‹a›')",
      ],
      "comments": [
        "// note",
      ],
      "definitions": [
        "constant Key",
        "class Cart < st.Base",
        "method Cart.Add: *Item",
      ],
      "imports": [
        "* from a/store as st",
        "* from fmt as fmt",
      ],
    }
  `);
});

test('kotlin', async () => {
  const facts = await essentials(
    'kotlin',
    'import a.b.R as CoreR',
    'import a.c.*',
    'class Cart(private val repo: Repo) : Base(), Sized { fun size(): Int = repo.load<Item>(id) } // note }',
    'object Keys { const val HOME = "home" }',
    'fun Cart.show(name: String) {',
    raw`  val text = if (!ready()) "a.$name.b \$c" else other ?: "d"`,
    '  Column(gap = wide) { row -> draw(row) }',
    '}',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [
        "field repo: Repo",
        "field HOME = 'home'",
        "parameter 0 name: String",
        "variable text = ('a.‹name›.b $c' | (other | 'd'))",
        "parameter 0 row",
      ],
      "calls": [
        "new Base()",
        "repo.load<Item>(id)",
        "ready()",
        "Column((row) => draw(row), gap: wide)",
        "draw(row)",
      ],
      "comments": [
        "// note }",
      ],
      "definitions": [
        "class Cart < Base, Sized",
        "method Cart.size: Int",
        "class Keys",
        "constant Keys.HOME",
        "method Cart.show",
      ],
      "imports": [
        "R from a.b as CoreR",
        "* from a.c",
      ],
    }
  `);
});

test('swift', async () => {
  const facts = await essentials(
    'swift',
    'import SwiftUI // note',
    'extension Cart: View {',
    '  static let key = "k"',
    '  var body: some View {',
    raw`    Text("a \(count) \(price, specifier: "%.1f")", tableName: "T")`,
    '    #if os(iOS)',
    '      .bold()',
    '    #endif',
    '      + Text("b")',
    '  }',
    '  func add(to list: Basket) -> Item {',
    '    if #available(iOS 17, *), !list.isFull() { return }',
    '    guard let item = try await list.load("c." + kind.name) else { return }',
    '  }',
    '}',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [
        "field key = 'k'",
        "field body: some View",
        "parameter 0 list: Basket",
        "variable item = list.load('c.‹kind.name›')",
      ],
      "calls": [
        "Text('a ‹count› ‹?›', tableName: 'T').bold()",
        "Text('a ‹count› ‹?›', tableName: 'T')",
        "Text('b')",
        "list.isFull()",
        "list.load('c.‹kind.name›')",
      ],
      "comments": [
        "// note",
      ],
      "definitions": [
        "class Cart < View",
        "static constant Cart.key",
        "method Cart.body: some View",
        "method Cart.add: Item",
      ],
      "imports": [
        "* from SwiftUI",
      ],
    }
  `);
});

test('csharp', async () => {
  const facts = await essentials(
    'csharp',
    'using A.B; using T = A.Texts; // note',
    'class Cart(IStringLocalizer<Cart> texts) : Base<Item>, ISized {',
    '  readonly Repo repo = new();',
    '  [Display(Name = "n")] string Title => texts[$"a.{kind,2}", @"b""c"];',
    '  static Item Add(this Basket basket, int n) { var item = basket?.Load(id: n) ?? new Item { Size = n }; }',
    '}',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [
        "field texts: IStringLocalizer<Cart>",
        "field repo: Repo = new Repo()",
        "field Title: string",
        "parameter 0 basket: Basket",
        "parameter 1 n: int",
        "variable item = (basket.Load(id: n) | new Item(Size: n))",
      ],
      "calls": [
        "new Repo()",
        "@Display(Name: 'n')",
        "texts['a.‹kind›', 'b"c']",
        "basket.Load(id: n)",
        "new Item(Size: n)",
      ],
      "comments": [
        "// note",
      ],
      "definitions": [
        "class Cart < Base, ISized",
        "method Cart.Title: string",
        "static method Cart.Basket.Add: Item",
      ],
      "imports": [
        "* from A.B",
        "Texts from A as T",
      ],
    }
  `);
});

test('dart', async () => {
  const facts = await essentials(
    'dart',
    "import 'a.dart' as a; import 'b.dart' show B; // note",
    'extension Texts on BuildContext { L get l10n => L.of(this)!; }',
    'class Cart extends Base with Sized {',
    '  final Repo repo;',
    '  Future<Item> add(String name) async {',
    '    final texts = L.of(context)!;',
    "    final item = await repo.load<Item>('a.$name'",
    "        '.b', size: big ? a.large : 'c' + a.small());",
    '  }',
    '}',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [
        "field repo: Repo",
        "parameter 0 name: String",
        "variable texts = L.of(context)",
        "variable item = repo.load('a.‹name›.b', size: (a.large | 'c‹a.small()›'))",
      ],
      "calls": [
        "L.of(this)",
        "L.of(context)",
        "repo.load('a.‹name›.b', size: (a.large | 'c‹a.small()›'))",
        "a.small()",
      ],
      "comments": [
        "// note",
      ],
      "definitions": [
        "module Texts",
        "method Texts.BuildContext.l10n: L",
        "class Cart < Sized, Base",
        "method Cart.add: Item",
      ],
      "imports": [
        "* from a.dart as a",
        "B from b.dart as B",
      ],
    }
  `);
});

test('razor', async () => {
  const facts = await essentials(
    'razor',
    '@using Shop.Texts',
    '@inject IHtmlLocalizer<Cart> L',
    '@* @L["comment"] *@ help@example.org @@Escaped() Plain()',
    '@{ var title = L["a"]; }',
    '@if (count < Limit()) {',
    '  <p title="@L["b>"]">It\'s "open @(Sum(a) + 1).<br> }</p>',
    '  @: Line() @Format("c)")',
    '} else { <Row @onclick="() => Save()" /> }',
    '@code { void Save() { Store(); } }',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [
        "variable L: IHtmlLocalizer<Cart>",
        "variable title = L['a']",
      ],
      "calls": [
        "L['a']",
        "Limit()",
        "L['b>']",
        "Sum(a)",
        "Format('c)')",
        "Save()",
        "Store()",
      ],
      "comments": [
        "@* @L["comment"] *@",
      ],
      "definitions": [
        "class Component",
        "method Component.Save: void",
      ],
      "imports": [
        "* from Shop.Texts",
      ],
    }
  `);
});

test('go templates', async () => {
  const facts = await essentials(
    'gotemplate',
    '{{/* T "comment" */}} T "text"',
    '{{- if eq .Kind "}}" }}{{ $x := ctx.Locale.Tr (printf "a.%s" .Kind) }}{{ `b` | T }}{{ end -}}',
  );
  expect(facts).toMatchInlineSnapshot(`
    {
      "bindings": [],
      "calls": [
        "eq(?.Kind, '}}')",
        "?.Tr('a.‹?›')",
        "T('b')",
      ],
      "comments": [
        "{{/* T "comment" */}}",
      ],
      "definitions": [],
      "imports": [],
    }
  `);
});

test('objective-c and xml', async () => {
  const code = ['- (void)show:(id)sender {', '  [self reload]; // draw()', '  NSLog(@"a");', '}'];
  expect(await essentials('objc', ...code)).toMatchInlineSnapshot(`
    {
      "bindings": [],
      "calls": [
        "reload()",
        "NSLog()",
      ],
      "comments": [
        "// draw()",
      ],
      "definitions": [
        "function show",
      ],
      "imports": [],
    }
  `);
  expect((await factsOf('xml', '<a><![CDATA[<!-- b -->]]><!-- c --></a>')).comments).toEqual(['<!-- c -->']);
});
