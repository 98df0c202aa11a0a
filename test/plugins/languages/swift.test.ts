import { expect, test } from 'vitest';
import { essentials } from '../../support/sources.js';

const raw = String.raw;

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
