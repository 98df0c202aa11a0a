import { expect, test } from 'vitest';
import { essentials } from '../../support/sources.js';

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
