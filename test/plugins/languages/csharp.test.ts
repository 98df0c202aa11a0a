import { expect, test } from 'vitest';
import { essentials } from '../../support/sources.js';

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
