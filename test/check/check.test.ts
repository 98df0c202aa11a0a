import { describe, expect, test } from 'vitest';
import { createProject, lines } from '../support/project.js';

const findings = (project, ...flags) =>
  project.json('check', ...flags).findings.map(({ rule, key, file, line }) => `${rule} ${key} ${file}:${line}`);
const messages = (project, ...flags) => project.json('check', ...flags).findings.map(({ message }) => message);

const shop = createProject({
  'config/locales/en.yml': lines('en:', '  hello: Hello %{name}', '  spare: Spare', '  bye: Bye', '  bye: Goodbye'),
  'config/locales/de.yml': lines('de:', '  hello: Hallo %{nam}', '  spare: ""'),
  'app/a.rb': lines('I18n.t(:hello)', 'I18n.t(:bye)', 'I18n.t(:absent)'),
});

describe('cs check', () => {
  test('gives a short summary, and status 1 for errors', () => {
    expect(shop.cs('check')).toEqual({
      status: 1,
      stderr: '',
      stdout: lines(
        'de ██████░░░░░░░░░░░░░░  33%  1 of 3',
        '',
        'missing: 1',
        '  app/a.rb:3  "absent" is in no catalog',
        '',
        'unused: 1',
        '  config/locales/en.yml:3  "spare" is not used in the code',
        '',
        'untranslated: 2 (reported only)',
        '  config/locales/de.yml:3  "spare" is empty in de',
        '  config/locales/en.yml:5  "bye" is absent in de',
        '',
        'placeholders: 1',
        '  config/locales/de.yml:2  "hello" in de lacks %{name} and adds %{nam}',
        '',
        'duplicate: 1',
        '  config/locales/en.yml:5  "bye" is also defined on line 4, which has no effect',
        '',
        '3 keys: 4 errors, 2 warnings',
      ),
    });
  });

  test('fails on untranslated keys only when asked', () => {
    expect(shop.cs('check', '--rules', 'untranslated').status).toBe(0);
    expect(shop.cs('check', '--rules', 'untranslated', '--fail-on', 'untranslated').status).toBe(1);
    expect(shop.cs('check', '--rules', 'untranslate')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Unknown rule "untranslate"'),
    });
  });

  test('takes locales, globs and a path, and still reads all code', () => {
    expect(findings(shop, '--locale', 'en', '--ignore', 'sp*', '--ignore', 'bye')).toEqual([
      'missing absent app/a.rb:3',
    ]);
    expect(findings(shop, 'config', '--rules', 'missing,unused')).toEqual(['unused spare config/locales/en.yml:3']);
    expect(findings(shop, 'config/locales/de.yml', '--rules', 'untranslated')).toHaveLength(2);
  });

  test('takes its settings from the configuration', () => {
    const project = createProject({
      '.csrc.toml': lines(
        '[check]',
        'rules = ["untranslated"]',
        'fail_on = ["untranslated"]',
        'locales = ["de"]',
        'ignore = ["old.*"]',
      ),
      'locales/en.json': { a: 'One', b: 'Two', old: { c: 'Three' } },
      'locales/de.json': { a: 'Eins' },
      'locales/fr.json': { a: 'Un' },
    });
    expect(project.cs('check', '--simple')).toMatchObject({
      status: 1,
      stdout: 'locales/en.json:3:untranslated: "b" is absent in de\n',
    });
  });

  test('obeys comments', () => {
    const project = createProject({
      'locales/en.json': { a: 'One', plans: { free: 'Free' }, spare: 'Spare' },
      'a.js': lines(
        "t('a');",
        "t('x'); // cs-ignore",
        "t('y');",
        '// cs-ignore',
        "t('z');",
        '/* cs-ignore: plans.*, w */',
        "t('w');",
      ),
    });
    expect(findings(project)).toEqual(['missing y a.js:3', 'unused spare locales/en.json:6']);
  });
});

test('does not call a key unused while there is any sign of use', () => {
  const project = createProject({
    'config/locales/en.yml': lines(
      'en:',
      '  status: { paid: Paid }',
      '  menu: { home: Home, in_data: Listed }',
      '  group: { child: Child }',
      '  brand: Acme',
      '  title: :brand',
      '  activerecord: { attributes: { user: { name: Name } } }',
      '  commented: Gone',
      '  module_wiki: Wiki',
    ),
    'config/menu.yml': 'label: menu.in_data\n',
    'app/a.rb': lines(
      'I18n.t("status.#{s}")',
      'KEYS = ["menu.home"]',
      'I18n.t(:group)',
      'I18n.t(:title)',
      '# I18n.t(:commented)',
      'label(name, prefix: "module_")',
    ),
    'web/package.json': { dependencies: { i18next: '25' } },
    'web/locales/en.json': {
      friend: 'Friend',
      friend_female: 'Friend',
      item_one: 'Item',
      item_other: 'Items',
      friendly: 'Kind',
    },
    'web/a.js': lines(
      "import i18next from 'i18next';",
      "i18next.t('friend', options);",
      "i18next.t('item', { count });",
    ),
  });
  expect(findings(project, '--rules', 'unused')).toEqual([
    'unused commented config/locales/en.yml:8',
    'unused friendly web/locales/en.json:6',
  ]);
});

test("warns once of a library's catalog, in place of calling all its keys unused", () => {
  const project = createProject({
    'locales/en/picker.json': Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`key${n}`, `Text ${n}`])),
  });
  expect(project.json('check')).toMatchObject({
    findings: [],
    warnings: [{ file: 'locales/en/picker.json', message: expect.stringContaining('0 of its 30 keys') }],
  });
});

test('calls a key missing only when it surely is', () => {
  const project = createProject({
    'config/locales/en.yml': lines('en:', '  group: { child: Child }'),
    'app/a.rb': lines(
      'I18n.t(:absent, default: "Fine")',
      'I18n.t("absent.#{x}")',
      'I18n.t(:group)',
      'I18n.t("date.month_names")',
      'I18n.t("group.absent")',
    ),
    'test/a_test.rb': 'I18n.t(:made_up)\n',
    'app/chart.js': "t('translate');\n",
  });
  expect(findings(project, '--rules', 'missing')).toEqual(['missing group.absent app/a.rb:5']);
});

test('compares placeholders and tags, allowing for plural forms and order', () => {
  const pairs = {
    order: ['%s of %d', '%2$d: %1$s'],
    icu: [
      '{n, plural, one {# file} other {# files}} in {dir}',
      '{dir}: {n, plural, one {eine Datei} other {{n} Dateien}}',
    ],
    pipes: ['one car | {count} cars', 'Autos'],
    prose: ['Half off', 'Rabatt :toll, 50%ig'],
    date: ['%B %d, %Y', '%d.%m.%Y'],
    angled: ['<no name>', '<kein Name>'],
    lost: ['Hi {{name}}', 'Hallo'],
    kind: ['%d left', '%s übrig'],
    tag: ['Read <b>this</b><br>', 'Lies <i>das</i>'],
  };
  const side = (at) => Object.fromEntries(Object.entries(pairs).map(([key, texts]) => [key, texts[at]]));
  const project = createProject({
    'locales/en.json': { ...side(0), cat_one: 'A cat', cat_other: '{{count}} cats' },
    'locales/de.json': { ...side(1), cat_one: '{{count}} Katze', cat_other: '{{count}} Katzen' },
  });
  expect(messages(project, '--rules', 'placeholders')).toEqual([
    '"lost" in de lacks {{name}}',
    '"kind" in de lacks %d and adds %s',
    '"tag" in de lacks <b> and adds <i>',
  ]);
});

test('reads gettext catalogs, whose source stands beside each translation', () => {
  const project = createProject({
    'locale/de/LC_MESSAGES/app.po': lines(
      '#, fuzzy',
      'msgid "Open"',
      'msgstr "Auf"',
      '',
      'msgid "Close"',
      'msgstr ""',
      '',
      'msgid "Hi %(name)s"',
      'msgstr "Hallo"',
    ),
    'a.py': lines('from gettext import gettext as _', '_("Open"), _("Close"), _("Hi %(name)s"), _("New")'),
  });
  const file = 'locale/de/LC_MESSAGES/app.po';
  expect(findings(project)).toEqual([
    'missing New a.py:2',
    `untranslated Close ${file}:5`,
    `fuzzy Open ${file}:2`,
    `placeholders Hi %(name)s ${file}:8`,
  ]);
});

test('asks no translation of a regional variant that falls back, or of a fixed text', () => {
  const strings = (body) => `<resources>${body}</resources>`;
  const project = createProject({
    'res/values/strings.xml': strings(
      '<string name="a">One</string><string name="b">Two</string><string name="id" translatable="false">x</string>',
    ),
    'res/values-de/strings.xml': strings('<string name="a">Eins</string><string name="b">Zwei</string>'),
    'res/values-de-rAT/strings.xml': strings('<string name="a">Oans</string>'),
  });
  expect(project.json('check', '--rules', 'untranslated')).toMatchObject({
    findings: [],
    coverage: ['de', 'de-AT'].map((locale) => ({ locale, translated: 2, total: 2 })),
  });
});

test('reports a file or message that does not parse, once', () => {
  const project = createProject({
    'locales/en.json': { a: '{n, plural, one {x} other {y}' },
    'locales/de.json': '{\n"a" "b"}',
  });
  expect(findings(project, '--rules', 'syntax')).toEqual(['syntax  locales/de.json:2', 'syntax a locales/en.json:2']);
  expect(project.json('check', '--rules', 'syntax').warnings).toEqual([]);
});

describe('reports for CI', () => {
  const project = createProject({
    'locales/en.json': { a: 'One' },
    'a, b:c.js': "t('a'); t('100% {x}\\n::error::[y]');\n",
  });

  test('escapes workflow commands', () => {
    expect(project.cs('check', '--format', 'github').stdout).toBe(
      '::error file=a%2C b%3Ac.js,line=1,col=11,title=missing::"100%25 {x}%0A::error::[y]" is in no catalog\n',
    );
  });

  test('escapes SARIF', () => {
    const { version, runs } = JSON.parse(project.cs('check', '--format', 'sarif').stdout);
    expect([version, runs[0].tool.driver.rules[0].id]).toEqual(['2.1.0', 'missing']);
    expect(runs[0].results).toEqual([
      {
        ruleId: 'missing',
        ruleIndex: 0,
        level: 'error',
        message: { text: '"100% {{x}}\n::error::\\[y\\]" is in no catalog' },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: 'a%2C%20b%3Ac.js' },
              region: { startLine: 1, startColumn: 11 },
            },
          },
        ],
      },
    ]);
  });
});
