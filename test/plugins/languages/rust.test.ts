import { expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

const raw = String.raw;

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
