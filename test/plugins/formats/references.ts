// Each quick scanner beside the library that it must agree with. Both give a plain value.
import { po } from 'gettext-parser';
import { parse as parseJsonc } from 'jsonc-parser';
import { Engine } from 'php-parser';
import { parse as parseToml } from 'smol-toml';
import type { DataNode } from '#api';
import { scan as scanPo } from '../../../plugins/formats/gettext/scan.js';
import { scanJson } from '../../../plugins/formats/json/scan.js';
import { scan as scanPhp } from '../../../plugins/formats/php/scan.js';
import { scan as scanToml } from '../../../plugins/formats/toml/scan.js';
import { parsePiece } from '../../../plugins/formats/yaml/library.js';
import type { YamlNode } from '../../../plugins/formats/yaml/node.js';
import { scan as scanYaml } from '../../../plugins/formats/yaml/scan.js';

interface Pair {
  quick(text: string): unknown;
  reference(text: string): unknown;
}

function plain({ value, list }: Pick<DataNode, 'value' | 'list'>): unknown {
  if (typeof value === 'string') return value;
  return list ? value.map(plain) : Object.fromEntries(value.map((member) => [member.key, plain(member)]));
}

/** Catalogs keep numbers and booleans as text. */
function asTexts(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asTexts);
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asTexts(member)]));
}

/** The library starts a list's item after its dash, so only a mapping's members have their start compared. */
function yamlShape(node: YamlNode, hasStart = false): unknown {
  const { key, value, list = false, anchor, alias, start, end } = node;
  const isText = typeof value === 'string';
  const members = isText ? value : value.map((member) => yamlShape(member, !list));
  return { key, members, list, anchor, alias, start: hasStart && start, end: isText && value.trim() !== '' && end };
}

function phpValue(node): unknown {
  if (node.kind === 'bin') return `${phpValue(node.left)}${phpValue(node.right)}`;
  if (node.kind !== 'array') return node.value;
  if (node.items.every(({ key }) => !key)) return node.items.map(({ value }) => phpValue(value));
  return Object.fromEntries(node.items.map(({ key, value }) => [phpValue(key), phpValue(value)]));
}

export const PAIRS = {
  yaml: {
    quick(text) {
      const { documents, gaps, problems } = scanYaml(text);
      return { root: documents[0] && yamlShape(documents[0]), faults: gaps.length + problems.length };
    },
    reference(text) {
      const { root, problem } = parsePiece(text, 0);
      return { root: yamlShape(root), faults: problem ? 1 : 0 };
    },
  },
  json: {
    quick: (text) => plain({ value: scanJson(text).nodes }),
    reference: (text) => asTexts(parseJsonc(text, [], { allowTrailingComma: true })),
  },
  toml: {
    quick: (text) => plain({ value: scanToml(text).nodes }),
    reference: (text) => asTexts(parseToml(text)),
  },
  php: {
    quick: (text) => plain({ value: scanPhp(text).nodes }),
    reference(text) {
      const statements = new Engine({}).parseCode(text, 'file').children;
      return { ...phpValue(statements.find(({ kind }) => kind === 'return').expr) };
    },
  },
  gettext: {
    quick: (text) =>
      scanPo(text)
        .entries.map(({ context = '', key, value, source, fuzzy = false }) =>
          [context, key, source, value, fuzzy].join('|'),
        )
        .sort(),
    reference: (text) =>
      Object.values(po.parse(text).translations)
        .flatMap((messages) => Object.values(messages))
        .filter(({ msgid, msgctxt }) => msgid !== '' || msgctxt)
        .flatMap(({ msgctxt = '', msgid, msgid_plural, msgstr, comments }) =>
          msgstr.map((value, form) =>
            [msgctxt, msgid, form === 0 ? msgid : msgid_plural, value, /fuzzy/.test(comments?.flag ?? '')].join('|'),
          ),
        )
        .sort(),
  },
} satisfies Record<string, Pair>;
