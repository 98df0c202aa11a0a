import { expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

const raw = String.raw;

test('python', async () => {
  const facts = await factsOf(
    'python',
    raw`import a.b, c as d
from ..m import x as y
from n import *
KEY = "a\d\n" 'b'
@register("r")
class View(Base, mixins.Log, metaclass=Meta):
    title = _("t")
    @classmethod
    def show(cls, name, size: int = 1, **rest) -> Page:
        self.form = Form(f"a{name!r}{{b}}", r"\n", key="x" if size else "y")
        super().show("s.{}".format(name), **rest)
`,
  );
  expect(facts).toMatchObject({
    imports: ['* from a.b as a.b', '* from c as d', 'x from ..m as y', '* from n'],
    calls: [
      "@register('r')",
      "_('t')",
      '@classmethod()',
      raw`Form('a‹name›{b}', '\n', key: ('x' | 'y'))`,
      "super.show('s.‹?›', ...: rest)",
      "'s.{}'.format(name)",
    ],
    definitions: ['constant KEY', 'class View < Base, mixins.Log', 'static method View.show: Page'],
    bindings: [
      "variable KEY = 'a\\d\nb'",
      "field title = _('t')",
      'parameter 0 name',
      'parameter 1 size: int',
      'parameter 2 rest',
      raw`field form = Form('a‹name›{b}', '\n', key: ('x' | 'y'))`,
    ],
  });
});
