import { expect, test } from 'vitest';
import { essentials } from '../../support/sources.js';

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
