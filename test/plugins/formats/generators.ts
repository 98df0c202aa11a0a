import fc from 'fast-check';
import { po } from 'gettext-parser';
import { stringify as toToml } from 'smol-toml';
import { stringify as toYaml } from 'yaml';

type Tree = string | Tree[] | { [key: string]: Tree };

const PIECES = [
  ...'ab  :#-\'"\\[]{},%&*!|>?=$/<@`~\n\tü語\xa0😀',
  'word',
  ' and more words ',
  ': ',
  ' #',
  '\n\n',
  '\n ',
];

const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });
const key = fc.oneof(
  fc.constantFrom('title', 'no', '404', 'a.b', 'two words'),
  text.map((written) => `k${written.replaceAll('\n', '')}`),
);
const objectOf = (value: fc.Arbitrary<Tree>) =>
  fc.dictionary(key, value, { minKeys: 1, maxKeys: 4, noNullPrototype: true });
const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, text, text, fc.array(tie('tree'), { maxLength: 3 }), objectOf(tie('tree'))),
}));
const document = objectOf(tree);

const withLineEnds = (file: fc.Arbitrary<string>) =>
  fc.tuple(file, fc.constantFrom('\n', '\r\n')).map(([written, end]) => written.replaceAll('\n', end));

const yamlStyle = fc.record({
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(0, 24),
  minContentWidth: fc.constant(8),
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  defaultKeyType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE'),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_FOLDED', 'BLOCK_LITERAL'),
  doubleQuotedMinMultiLineLength: fc.constant(5),
});

function toPhp(value: Tree, isOld: boolean): string {
  if (typeof value === 'string') {
    const escaped = value.replace(isOld ? /["\\$]/g : /['\\]/g, '\\$&');
    return isOld ? `"${escaped.replaceAll('\t', '\\t')}" . ""` : `'${escaped}'`;
  }
  const members = Array.isArray(value)
    ? value.map((item) => toPhp(item, isOld))
    : Object.entries(value).map(([name, member]) => `${toPhp(name, isOld)} => ${toPhp(member, isOld)}`);
  return isOld ? `array(${members.join(', /* , */ ')})` : `[\n${members.map((line) => `${line}, // it's\n`).join('')}]`;
}

const poMessage = fc.record({
  msgid: key,
  msgctxt: fc.constantFrom('', 'menu'),
  forms: fc.array(text, { minLength: 1, maxLength: 3 }),
  isFuzzy: fc.boolean(),
});

function toPo(
  messages: (typeof poMessage extends fc.Arbitrary<infer Message> ? Message : never)[],
  foldLength: number,
): string {
  const translations: Record<string, Record<string, object>> = { '': {}, menu: {} };
  for (const { msgid, msgctxt, forms, isFuzzy } of messages) {
    const comments = { reference: 'a.py:1', flag: isFuzzy ? 'fuzzy, c-format' : '' };
    translations[msgctxt][msgid] = {
      msgid,
      msgctxt,
      msgid_plural: forms.length > 1 ? `${msgid}s` : '',
      msgstr: forms,
      comments,
    };
  }
  return po.compile({ charset: 'utf-8', headers: { Language: 'de' }, translations }, { foldLength }).toString();
}

/** Well-formed files of each format, in as many styles as its writers know. */
export const FILES = {
  yaml: withLineEnds(fc.tuple(document, yamlStyle).map(([value, style]) => toYaml(value, style))),
  json: withLineEnds(
    fc
      .tuple(document, fc.constantFrom(0, 2))
      .map(([value, indent]) =>
        JSON.stringify(value, null, indent)
          .replaceAll('ü', '\\u00fc')
          .replaceAll(',\n', ', // note\n')
          .replace(/\n\}$/, ',/**/}'),
      ),
  ),
  toml: document.map((value) => toToml(value)),
  php: fc.tuple(document, fc.boolean()).map(([value, isOld]) => `<?php\n\nreturn ${toPhp(value, isOld)};\n`),
  gettext: withLineEnds(
    fc.tuple(fc.array(poMessage), fc.constantFrom(20, 76)).map(([messages, width]) => toPo(messages, width)),
  ),
};

/** A file with a few stretches removed, repeated or replaced. */
export function damaged(file: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.constantFrom('', '', '\r', '\0', '---\n', '<%', '/*', '"""', ...PIECES),
  );
  return fc.tuple(file, fc.array(edit, { minLength: 1, maxLength: 4 })).map(([written, edits]) =>
    edits.reduce((result, [place, length, piece]) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + piece + result.slice(at + length);
    }, written),
  );
}
