import { describe, expect, test } from 'vitest';
import { listing, listings, readCatalog } from '../formats/read.js';
import { createProject, lines } from '../support/project.js';

const raw = String.raw;
const resources = (...body: string[]) => lines('<resources>', ...body, '</resources>');
const oneString = resources('<string name="a">A</string>');

describe('android', () => {
  test.each(['\n', '\r\n', '\r'])('reads text as a device shows it, with %j at line ends', async (end) => {
    const text = resources(
      raw`<string name="escapes">It\'s \"on\"\n\u00e9 \@ &lt;3 &#x1F600;</string>`,
      '<string name="spaces">  Two',
      '   lines "  kept  " </string>',
      '<string name="tags">Hi <b><xliff:g id="who">%1$s</xliff:g></b>!</string>',
      '<string name="cdata"><![CDATA[<i>a & b</i>]]></string>',
      '<!-- <string name="old">Gone</string> -->',
      '<string name="size" product="tablet">Big</string><item type="string" name="item">Item</item>',
      '<plurals name="size"><item quantity="one">One</item>',
      '<item quantity="other">%d</item></plurals>',
      '<string-array name="list"><item>First</item><item>@string/size</item><item>@drawable/x</item></string-array>',
      '<string name="same">@string/tags</string><string name="empty"/><color name="red">#f00</color>',
    );
    expect(await listing('res/values/strings.xml', text.replaceAll('\n', end))).toEqual([
      '2 - escapes = It\'s "on"\né @ <3 😀',
      '3 - spaces = Two lines   kept  ',
      '5 - tags = Hi %1$s!',
      '6 - cdata = <i>a & b</i>',
      '8 - size[tablet] = Big',
      '8 - item = Item',
      '9 - (plurals) size[one] = One',
      '10 - (plurals) size[other] = %d',
      '11 - (array) list[0] = First',
      '11 - (array) list[1] = @string/size <- size',
      '12 - same = @string/tags <- tags',
      '12 - empty = ',
    ]);
  });

  test.each([
    ['res/values-pt-rBR', 'pt-BR'],
    ['res/values-b+sr+Latn', 'sr-Latn'],
    ['res/values-mcc310-de-land', 'de'],
    ['res/values-bqi', 'bqi'],
    ['res/values-night', '-'],
    ['res/values-car', '-'],
    ['res/values-v21', '-'],
    ['res/values-sw600dp', '-'],
    ['composeResources/values-fr', 'fr'],
    ['moko-resources/zh-rTW', 'zh-TW'],
    ['moko-resources/base', '-'],
  ])('%s has the locale %s', async (folder, locale) => {
    expect(await listing(`${folder}/strings.xml`, oneString)).toEqual([`2 ${locale} a = A`]);
  });

  test('a multiplatform library shows quotes', async () => {
    const text = resources('<string name="a">Say "A"</string>');
    expect(await listing('composeResources/values/strings.xml', text)).toEqual(['2 - a = Say "A"']);
  });

  test('other XML is no catalog', async () => {
    const files = {
      'res/layout/main.xml': oneString,
      'res/values/colors.xml': resources('<color name="a">#000</color>'),
      'values/settings.xml': '<map><string name="a">A</string></map>',
      'app/build/intermediates/values/values.xml': oneString,
    };
    expect(await listings(files)).toEqual({});
  });
});

test.each([
  ['res/values/donottranslate.xml', oneString],
  ['res/values/brand.xml', oneString.replace('<resources', '<resources translatable="false"')],
  ['A.xcstrings', '{"strings": {"a": {"shouldTranslate": false}}}'],
])('%s is not to be translated', async (path, text) => {
  expect((await readCatalog(path, text))?.entries).toMatchObject([{ key: 'a', fixed: true }]);
});

describe('malformed XML', () => {
  test('gives its other entries, and each fault with its line', async () => {
    const text = lines(
      '<resources>',
      '<string name="a">1 < 2</string>',
      '<string name="b">Open',
      '<string name="c">C</b></string>',
      '<!-- cut',
    );
    expect(await listing('res/values/strings.xml', text)).toEqual([
      '2 - a = 1 < 2',
      '3 - b = Open',
      '4 - c = C',
      '2 ! Malformed tag; in text, write < as &lt;',
      '3 ! <string> is not closed',
      '4 ! </b> closes nothing',
      '5 ! Expected -->',
      '1 ! <resources> is not closed',
    ]);
  });

  test('its own entities are expanded within a limit, and external ones never', async () => {
    const doubling = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');
    const doctype = (more: string) => `<!DOCTYPE resources [<!ENTITY e0 "Tide"><!ENTITY f SYSTEM "f.txt">${more}]>\n`;
    const body = resources('<string name="a">&e0; &f;</string>');
    expect(await listing('res/values/strings.xml', doctype('') + body)).toEqual(['3 - a = Tide &f;']);
    expect(await listing('res/values/strings.xml', doctype(doubling) + body)).toContain(
      '1 ! Entities expand to more than 1000000 characters',
    );
  });

  test('nesting has a limit', async () => {
    const text = resources(`<string name="a">${'<b>'.repeat(50_000)}`);
    expect(await listing('res/values/strings.xml', text)).toContain('2 ! Elements nest more than 200 deep');
  });
});

describe('apple', () => {
  test('.strings', async () => {
    const text = lines(
      '/* "old" = "Gone"; */',
      raw`"a.b" = "Say \"hi\"\n\U00e9 // kept"; // note`,
      'bare = word;',
      '"Alone";',
      '"open" = "No end"',
      '"next" "Odd";',
      '"last"',
      '  = "Last";',
    );
    expect(await listing('App/pt_BR.lproj/Menu.strings', text)).toEqual([
      '2 pt-BR Menu:a.b = Say "hi"\né // kept',
      '3 pt-BR Menu:bare = word',
      '4 pt-BR Menu:Alone = Alone',
      '5 pt-BR Menu:open = No end',
      '7 pt-BR Menu:last = Last',
      '5 ! Expected ; after the value',
      '6 ! Expected = after the key',
    ]);
    expect(await listing('German.lproj/A.strings', 'a = b;')).toEqual(['1 de A:a = b']);
    expect(await listing('Base.lproj/A.strings', 'a = b;')).toEqual(['1 - A:a = b']);
  });

  test('.stringsdict', async () => {
    const pair = (key: string, value: string) => `<key>${key}</key><string>${value}</string>`;
    const rule = (name: string) =>
      `<key>${name}</key><dict>${pair('NSStringFormatSpecTypeKey', 'NSStringPluralRuleType')}\n` +
      `${pair('one', `a ${name}`)}\n${pair('other', `%d ${name}s`)}</dict>`;
    const text = lines(
      '<plist><dict>',
      `<key>seen</key><dict>${pair('NSStringLocalizedFormatKey', 'Saw %#@gull@')}${rule('gull')}</dict>`,
      `<key>both</key><dict>${pair('NSStringLocalizedFormatKey', '%#@cat@, %2$#@dog@')}${rule('cat')}${rule('dog')}</dict>`,
      '</dict></plist>',
    );
    const path = 'en.lproj/Localizable.stringsdict';
    expect(await listing(path, text)).toEqual([
      '3 en Localizable:seen[one] = Saw a gull',
      '4 en Localizable:seen[other] = Saw %d gulls',
      '5 en Localizable:both = %d cats, %d dogs',
    ]);
    expect(createProject({ [path]: text }).json('a cat, 7 dogs').keys).toMatchObject([
      { key: 'both', match: 'rendered' },
    ]);
  });

  test('.xcstrings', async () => {
    const unit = (value: string, state = 'translated') => JSON.stringify({ stringUnit: { state, value } });
    const plural = (one: string, other: string) =>
      `"variations": {"plural": {"one": ${unit(one)},\n"other": ${unit(other)}}}`;
    const text = lines(
      '{"sourceLanguage": "en", "strings": {',
      '"Set sail": {"localizations": {',
      `"de": ${unit('Ablegen', 'needs_review')}}},`,
      `"knots": {"localizations": {"en": {${plural('A knot', '%lld knots')}}}},`,
      `"crew": {"localizations": {"en": {${unit('With %#@n@').slice(1, -1)},`,
      `"substitutions": {"n": {"formatSpecifier": "lld", ${plural('%arg hand', '%arg hands')}}}}}}`,
      '}}',
    );
    expect(await listing('Ship.xcstrings', text)).toEqual([
      '2 en Ship:Set sail = Set sail',
      '3 de Ship:Set sail = Ablegen (fuzzy)',
      '4 en Ship:knots[one] = A knot',
      '5 en Ship:knots[other] = %lld knots',
      '7 en Ship:crew[one] = With %lld hand',
      '8 en Ship:crew[other] = With %lld hands',
    ]);
    expect(await listing('A.xcstrings', '{"strings": {"a": {}\n"b": {}}}')).toEqual([
      '1 en A:a = a',
      '2 en A:b = b',
      '2 ! Invalid JSON: comma expected',
    ]);
    expect(await listing('A.xcstrings', '['.repeat(200_000))).toEqual(['1 ! Values nest more than 200 deep']);
  });
});

describe('resx', () => {
  const text = lines(
    '<root><resheader name="version"><value>2.0</value></resheader>',
    '<data name="Save" xml:space="preserve"><value>&amp;Save </value><comment>Menu</comment></data>',
    '<data name="Logo" type="System.Drawing.Bitmap"><value>logo.png</value></data>',
    '<data name="&gt;&gt;ok.Name"><value>ok</value></data></root>',
  );

  test.each([
    ['Web/Resources/Views/Home/Index.fr.resx', 'fr Views.Home.Index'],
    ['Web/Resources/Views.Home.Index.zh-Hans.resx', 'zh-Hans Views.Home.Index'],
    ['Web/Resources/Views.Home.My.resx', '- Views.Home.My'],
    ['Web/Properties/Resources.resx', '- Properties.Resources'],
    ['Web/Strings/en-US/Resources.resw', 'en-US Resources'],
  ])('%s holds the strings of %s', async (path, place) => {
    expect(await listing(path, text, { 'Web/Web.csproj': '' })).toEqual([`2 ${place}:Save = &Save `]);
  });

  test('another root is a fault', async () => {
    expect(await listing('A.resx', '<html/>')).toEqual(['1 ! Expected <root> as the root']);
  });
});

describe('xliff', () => {
  const version1 = (original: string) =>
    lines(
      `<xliff version="1.2"><file source-language="en" target-language="de" original="${original}"><body><group>`,
      '<trans-unit id="1" resname="named"><source>Pay</source><target>Zahlen</target></trans-unit>',
      '<trans-unit id="2"><source>Hello</source><target state="needs-review-translation">Hallo <x id="START_BOLD_TEXT"/>' +
        '<x id="INTERPOLATION"/><g id="g">!</g></target><alt-trans><target>Tag</target></alt-trans></trans-unit>',
      '<trans-unit id="3"><source>Later</source></trans-unit>',
      '</group></body></file></xliff>',
    );

  test('Symfony goes by name or source, within a domain', async () => {
    expect(await listing('translations/shop+intl-icu.de.xlf', version1('file.ext'))).toEqual([
      '2 de shop:named = Zahlen',
      '3 de shop:Hello = Hallo {INTERPOLATION}! (fuzzy)',
      '4 de shop:Later = ',
    ]);
  });

  test('Angular goes by id', async () => {
    const catalog = await readCatalog('src/translations/messages.de.xlf', version1('ng2.template'));
    expect(catalog?.namespace).toBeNull();
    expect(catalog?.entries.map(({ key, source }) => `${key} ${source}`)).toEqual(['named Pay', '2 Hello', '3 Later']);
  });

  test('version 2 joins segments, and a file with no target holds the source language', async () => {
    const text = lines(
      '<xliff version="2.0" srcLang="en"><file id="f">',
      '<unit id="two"><segment><source>Hi <ph id="0" equiv="NAME"/>.</source></segment>',
      '<ignorable><source> </source></ignorable><segment><source><pc id="1">Bye</pc></source></segment></unit>',
      '</file></xliff>',
    );
    expect(await listing('src/messages.xlf', text)).toEqual(['2 en two = Hi {NAME}. Bye']);
  });
});

test('the command reads UTF-16 and a declared encoding', () => {
  const declaration = '<?xml version="1.0" encoding="ISO-8859-2"?>\n';
  const project = createProject({
    'de.lproj/Localizable.strings': Buffer.from('\ufeff/* note */\r\n"tide" = "Große Flut";', 'utf16le'),
    'res/values/strings.xml': Buffer.from(
      declaration + resources('<string name="boat">\xa3\xf3d\xbc</string>'),
      'latin1',
    ),
  });
  expect(project.entries('Große Flut')).toEqual([['tide', 'de.lproj/Localizable.strings:2 de Große Flut']]);
  expect(project.json('Łódź').keys).toMatchObject([{ key: 'boat', entries: [{ line: 3, value: 'Łódź' }] }]);
});
