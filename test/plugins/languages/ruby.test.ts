import { describe, expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

const raw = String.raw;

describe('ruby', () => {
  test('a bare name is a call unless it is a variable by then', async () => {
    const { calls } = await factsOf(
      'ruby',
      'outer = 1\ndef run(given)\n  given; late; late = made; late; outer\n  list.each { |item| item.size = late }\nend',
    );
    expect(calls).toEqual(['late()', 'made()', 'outer()', 'list().each((item) => ?)', 'list()', 'item.size=(late)']);
  });

  test('strings', async () => {
    const { calls } = await factsOf(
      'ruby',
      [
        raw`a 'it\'s\n', "tab\t" 'joined', :plain, :"q.#{K}", %q(par\)en), "s.%s" % K, 'kept'.freeze`,
        'b scope: %i[x y], "old" => %w(z), **@more',
        'c(<<~TEXT, @h[:key])\n  one #{K}\n    two\nTEXT',
      ].join('\n'),
    );
    expect(calls).toEqual([
      "a('it's\\n', 'tab\tjoined', :plain, 'q.‹K›', 'par)en', 's.‹?›', 'kept')",
      "b(scope: [:x, :y], old: ['z'], ...: this.@more)",
      "c('one ‹K›\n  two\n', this.@h.key)",
    ]);
  });

  test('two here documents on one line', async () => {
    const { calls } = await factsOf('ruby', 'f(<<~A, <<~B)\n  a#{K}\nA\n  b\nB\n');
    expect(calls).toEqual(["f('a‹K›\n', 'b\n')"]);
  });

  test('a bare call is found at every depth', async () => {
    const { calls } = await factsOf('ruby', `${'[call, '.repeat(300)}${']'.repeat(300)}`);
    expect(calls).toEqual(Array.from({ length: 300 }, () => 'call()'));
  });

  test('definitions and bindings', async () => {
    const facts = await factsOf(
      'ruby',
      `module Shop
         class Admin::Cart < Base
           include First, Second
           KEY = 'k'
           def self.of(a, b = 1, *c, d:); end
           class << self; def other; end; end
           def total; @sum ||= Sum.new; x, y = pair; end
         end
         def helper; end
       end`,
    );
    expect(facts.definitions).toEqual([
      'module Shop',
      'class Shop.Admin.Cart < Second, First, Base',
      'constant Shop.Admin.Cart.KEY',
      'static method Shop.Admin.Cart.of',
      'static method Shop.Admin.Cart.other',
      'method Shop.Admin.Cart.total',
      'method Shop.helper',
    ]);
    expect(facts.bindings).toEqual([
      "variable KEY = 'k'",
      ...['a', 'b', 'c', 'd'].map((name, position) => `parameter ${position} ${name}`),
      'field @sum = Sum.new()',
      'variable x = pair() at 0',
      'variable y = pair() at 1',
    ]);
  });
});
