import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { search } from '../support/library.js';
import { createProject, lines } from '../support/project.js';

/** What a catalog holds, what the screen shows, and what the placeholders took. */
const CASES = [
  ['Welcome back, %{name}!', 'Welcome back, Ada Byron!', { name: 'Ada Byron' }],
  ['{{count}} parcels left {{- depot}}', '3 parcels left Dock 9', { count: '3', depot: 'Dock 9' }],
  ['Gate {0} closes at {1,time,short}', 'Gate B4 closes at 18:30', { 0: 'B4', 1: '18:30' }],
  ['%1$s borrowed %2$d maps', 'Ada borrowed 12 maps', { '%1$s': 'Ada', '%2$d': '12' }],
  ['%(who)s saved 20%% on rope', 'Ada saved 20% on rope', { who: 'Ada' }],
  ['Shared by %@', 'Shared by Ada', { '%@': 'Ada' }],
  [':userName has no shelves yet.', 'Maria has no shelves yet.', { userName: 'Maria' }],
  ['Owed: ${sum} in total', 'Owed: $12.50 in total', { sum: '$12.50' }],
  ['Signed in as %user% today', 'Signed in as ada today', { '%user%': 'ada' }],
  [
    '{n, plural, =0 {No tents} one {# tent} other {# tents}} pitched {g, select, f {by her} other {by them}}',
    '4 tents pitched by her',
    { n: '4' },
  ],
  ['{0,choice,0#no oars|1#one oar|1<{0} oars} aboard', '6 oars aboard', { 0: '6' }],
  ['no kayak | one kayak | {n} kayaks', 'one kayak', {}],
  ['{0} No ropes|[1,19] Some ropes|[20,*] :count coiled ropes', '25 coiled ropes', { count: '25' }],
  ["The tide isn''t in yet, {0}", "The tide isn't in yet, Ada", { 0: 'Ada' }],
  ['Read <a href="%{url}">the <b>rules</b></a><br>then sign &amp; s&eacute;al', 'Read the rules then sign & séal', {}],
  ['Ask <0>the warden</0> about <icon/> first', 'Ask the warden about fires first', { icon: 'fires' }],
  ['See **the chart** or [the log](https://example.org/log) in `docs`', 'See the chart or the log in docs', {}],
  ['Re&load the lantern', 'Reload the lantern', {}],
  ['E_xport logbook', 'Export logbook', {}],
  ['Un<u>p</u>ack', 'Unpack', {}],
  ['“Don’t\u00a0panic” — wait…', `"don't   panic" - WAIT...`, {}],
  ['\u200fשלום \u2068{name}\u2069', 'שלום Ada', { name: 'Ada' }],
  ['Cafe\u0301 geschlossen, Straße gesperrt', 'CAFÉ GESCHLOSSEN, STRASSE GESPERRT', {}],
  [
    '{name}さんが{count}件のファイルを削除しました',
    '田中さんが3件のファイルを削除しました',
    { name: '田中', count: '3' },
  ],
  ['ลบไฟล์{name}แล้ว', 'ลบไฟล์รายงานแล้ว', { name: 'รายงาน' }],
  ['%dh %dmin', '5h 30min', { '%d': '30' }],
  ['→', '→', {}],
  ['Export', 'export', {}],
  ['Hull is sound.<p>Checked by:<br>%(crew.name)s</p>', 'Hull is sound.Checked by:Ada', { 'crew.name': 'Ada' }],
];

describe('text from a screen', () => {
  const project = createProject({
    'locales/en.json': {
      ...Object.fromEntries(CASES.map(([value], index) => [`k${index}`, value])),
      pair: '%{a}: %{b}',
      raw: '{text}',
    },
  });
  const find = (text) => search(text, { cwd: project.root, cache: false });

  test.each(CASES.map((row, index) => [...row, `k${index}`]))('%s', async (_value, shown, values, key) => {
    const [best] = (await find(shown)).keys;
    expect(best.key).toBe(key);
    expect(best.match).not.toBe('partial');
    expect(Object.fromEntries(best.placeholders.map(({ name, value }) => [name, value]))).toEqual(values);
  });

  test.each([
    ['Maria has no shelves', 'k6'],
    ['B4 closes at 18:30', 'k2'],
    ['the rules then sign', 'k14'],
    ['12:01 ERROR [web] Maria has no shelves yet. (request 77)', 'k6'],
    ['Error: reload the lantern (code 5)', 'k17'],
    ['件のファイルを', 'k23'],
  ])('finds a part of a message, or a message in a longer line: %s', async (shown, key) => {
    expect((await find(shown)).keys.map((found) => found.key)).toEqual([key]);
  });

  test('does not let an entry of placeholders match everything', async () => {
    expect((await find('Status: unheard of')).keys).toEqual([]);
  });

  test.each([
    ['Reload the lantren', 'k17'],
    ['cafe geschlossen, strasse gesperrt', 'k22'],
    ['Exprot', 'k27'],
  ])('offers the nearest entry for %s', (shown, key) => {
    const { status, stdout, stderr } = project.cs(shown);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.split('\n').slice(1, 3).join()).toMatch(new RegExp(`^Nearest entries:,.* ${key} `));
  });
});

test('puts first the entry whose own words explain most', () => {
  const project = createProject({
    'locales/en.json': {
      any: 'Delete {thing}',
      folder: 'Delete folder {name}',
      longer: 'Delete folder Taxes and all in it',
      days: '{n} days',
      after: 'Gone after 3 days',
    },
  });
  expect(project.entries('Delete folder Photos').map(([key]) => key)).toEqual(['folder']);
  expect(project.entries('3 days').map(([key]) => key)).toEqual(['days', 'after']);
});

test('offers both entries of a sentence that is the end of one and the start of the next', () => {
  const project = createProject({
    'locales/en.json': { a: 'We could not reach the server just now.', b: 'Try again in a little while, or call us.' },
  });
  const { status, stderr } = project.cs('the server just now. Try again in a little');
  expect(status).toBe(1);
  expect(stderr).toMatch(/ a {2}locales[^]* b {2}locales/);
});

test('expands links, and lists the usages of a key that only repeats the text', () => {
  const project = createProject({
    'package.json': { dependencies: { 'vue-i18n': '10' } },
    'locales/en.json': {
      brand: 'Harbour Club',
      title: '@:brand',
      join: 'Join @:title today',
      loop: 'Once again @:loop',
    },
    'a.js': lines("t('title');", "t('join');"),
  });
  expect(project.json('Harbour Club').keys.map(({ key, aliases, match }) => [key, aliases, match])).toEqual([
    ['brand', ['title'], 'exact'],
    ['join', undefined, 'partial'],
  ]);
  expect(project.usages('Harbour Club')).toEqual(['a.js:1']);
  expect(project.usages('Join Harbour Club today')).toEqual(['a.js:2']);
  expect(project.json('Once again once again').keys[0].key).toBe('loop');
});

test('finds messages in code, with values filled in or lines joined', () => {
  const project = createProject({
    'a.py': lines(
      'raise E(f"User {id} not found")',
      'log("User not found anywhere")',
      'say("The quick brown fox "',
      '    "jumps over the dog")',
    ),
    'b.ts': lines(
      'throw new Error(`User ${user.id} not found`);',
      "fail('User ' + id + ' not found');",
      "fail('Order ' + id + ' not found');",
    ),
    'c.rb': lines('raise "User #{id} not found"'),
    'd.go': lines('return fmt.Errorf("User %d not found", id)'),
    'e.swift': lines('fail("User \\(id) not found")'),
    'f.php': lines('<?php fail("User $id not found");'),
    'g.jsx': lines('<p>', '  The quick brown fox', '  jumps over the dog', '</p>'),
  });
  const found = (text) =>
    project
      .json(text)
      .text.map(({ file, line, placeholders = [] }) =>
        [`${file}:${line}`, ...placeholders.map(({ value }) => value)].join(' '),
      );
  expect(found('User 42 not found')).toEqual([
    'a.py:1 42',
    'b.ts:1 42',
    'b.ts:2 42',
    'c.rb:1 42',
    'd.go:1 42',
    'e.swift:1 42',
    'f.php:1 42',
  ]);
  expect(found('The quick brown fox jumps over the dog')).toEqual(['a.py:3', 'g.jsx:2']);
});

test('finds any entry from any rendering of it', async () => {
  const word = fc.stringMatching(/^[a-zäéñж]{4,9}$/);
  const value = fc.oneof(
    fc.integer({ min: 0, max: 99_999 }).map(String),
    fc.stringMatching(/^[A-Z][\w.@%{}<&|-]{0,12}( [A-Z]\w{1,6})?$/),
  );
  const notation = fc.constantFrom('%{x}', '{{x}}', '{x}', '{0}', '%s', '%1$d', '%(x)s', '%@', ':x', '${x}');
  const piece = fc.oneof(
    word.map((text) => [text, text]),
    fc.tuple(notation, value),
    word.map((text) => [`<b>${text}</b>`, text]),
    fc.tuple(word, value).map(([text, filled]) => [`{x}${text}`, filled + text]),
    fc
      .tuple(word, word, fc.nat(500))
      .map(([one, other, count]) => [
        `{n, plural, one {${one}} other {# ${other}}}`,
        count === 1 ? one : `${count} ${other}`,
      ]),
  );
  const message = fc.tuple(fc.array(piece, { maxLength: 4 }), word, word, fc.array(piece, { maxLength: 4 }));
  const samples = fc.sample(message, { seed: 7, numRuns: 80 }).map(([before, first, second, after]) => {
    const pieces = [...before, [first, first], [second, second], ...after];
    return [0, 1].map((side) => pieces.map((each) => each[side]).join(' '));
  });
  const project = createProject({
    'locales/en.json': Object.fromEntries(samples.map(([written], index) => [`k${index}`, written])),
  });
  for (const [index, [written, shown]] of samples.entries()) {
    const { keys } = await search(shown, { cwd: project.root, cache: false });
    expect([written, shown, keys[0]?.key]).toEqual([written, shown, `k${index}`]);
  }
});
