import { expect, test } from 'vitest';
import { essentials } from '../../support/sources.js';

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
