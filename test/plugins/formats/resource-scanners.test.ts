import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { XmlDocument, type Element } from '../../../plugins/formats/resources/xml.js';
import { readCatalog } from '../../support/catalogs.js';
import { mutationsOf } from '../../support/samples.js';

const SETTINGS = { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

/** A sample of each kind of file, and how each of its entries is written. */
const CATALOGS: [path: string, sample: string, written: RegExp][] = [
  [
    'res/values/strings.xml',
    `<!DOCTYPE resources [<!ENTITY e "é">]><resources><!-- c --><string name="a">"x" \\n &e; <b>😀</b></string>
     <plurals name='b'><item quantity="one"><![CDATA[y]]></item></plurals><string name="c">@string/a</string></resources>`,
    /^<(?:[\w.-]+:)?(?:string|item)\b/,
  ],
  ['A.resx', '<root><data name="a b"><value>x &amp; 😀</value></data><data name="c"/></root>', /^<(?:[\w.-]+:)?data\b/],
  [
    'translations/a.de.xlf',
    `<xliff><file source-language="en"><body><trans-unit id="1"><source>a</source><target>b <x id="c"/></target>
     </trans-unit><unit id="2"><segment><source>d</source></segment></unit></body></file></xliff>`,
    /^<(?:[\w.-]+:)?(?:trans-)?unit\b/,
  ],
  ['de.lproj/A.strings', '/* c */ "a" = "x\\n😀"; // d\nb = c;\n"e";', /^(?:["'][^]*["'\w.$:/-]|[\w.$:/-][^]*)$/],
  [
    'de.lproj/A.stringsdict',
    `<plist><dict><key>a</key><dict><key>NSStringLocalizedFormatKey</key><string>%#@b@</string>
     <key>b</key><dict><key>one</key><string>x %#@b@</string></dict></dict></dict></plist>`,
    /^<(?:[\w.-]+:)?key\b/,
  ],
  [
    'A.xcstrings',
    '{"strings": {"a": {}, "b": {"localizations": {"de": {"variations": {"plural": {"one": {"stringUnit": {"value": "😀"}}}}}}}}}',
    /^"/,
  ],
];

test.each(CATALOGS)('a mutated %s is read, and each span holds its entry', async (path, sample, written) => {
  expect((await readCatalog(path, sample))?.entries).not.toEqual([]);
  const property = fc.asyncProperty(mutationsOf(sample), async (text) => {
    const { entries = [], problems = [] } = (await readCatalog(path, text)) ?? {};
    for (const { start, end } of entries) {
      expect(end).toBeLessThanOrEqual(text.length);
      expect(text.slice(start, end)).toMatch(written);
    }
    for (const { offset } of problems) expect(offset).toBeLessThanOrEqual(text.length);
  });
  await fc.assert(property, SETTINGS);
});

const textPiece = fc.constantFrom('a', ' ', '\n', 'é😀', '&amp;', '&lt;', '&#233;', '&#x1F600;', '>', '=');
const content = fc.array(textPiece).map((pieces) => pieces.join(''));
const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b-c'),
      fc.tuple(fc.constantFrom('"', "'"), content).map(([quote, value]) => ` name = ${quote}${value}${quote}`),
      fc.array(fc.oneof({ maxDepth: 3 }, content, fc.constantFrom('<!-- <a> -->', '<![CDATA[<&]]>'), tie('element')), {
        maxLength: 4,
      }),
    )
    .map(([name, attribute, children]) =>
      children.length > 0 ? `<${name}${attribute}>${children.join('')}</${name}>` : `<${name}${attribute} />`,
    ),
}));

test('the XML scanner agrees with a library', () => {
  type Reference = ReturnType<typeof parseDocument>['children'][number];
  const ofLibrary = (node: Reference): string => {
    if (node.type === 'text') return node.data;
    const inner = 'children' in node ? node.children.map(ofLibrary).join('') : '';
    return 'attribs' in node
      ? `[${node.name} ${node.attribs.name} ${node.startIndex}-${node.endIndex! + 1} ${inner}]`
      : inner;
  };
  const property = fc.property(element, (text) => {
    const xml = new XmlDocument(text);
    const ofScanner = (node: Element | string): string =>
      typeof node === 'string'
        ? node
        : `[${node.name} ${xml.attribute(node, 'name')} ${node.start}-${node.end} ${node.children.map(ofScanner).join('')}]`;
    const reference = parseDocument(text, { xmlMode: true, withStartIndices: true, withEndIndices: true });
    expect(xml.problems).toEqual([]);
    expect(ofScanner(xml.root!)).toBe(ofLibrary(reference));
  });
  fc.assert(property, SETTINGS);
});
