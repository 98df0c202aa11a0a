import { expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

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
