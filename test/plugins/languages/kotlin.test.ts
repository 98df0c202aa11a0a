import { expect, test } from 'vitest';
import { essentials } from '../../support/sources.js';

const raw = String.raw;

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
