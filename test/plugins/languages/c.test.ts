import { expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

const raw = String.raw;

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
