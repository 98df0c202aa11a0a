import { normalizeLocale, type Catalog, type CatalogFile, type Format, type FormatContext } from '#api';

interface Block {
  attributes: string;
  /** Where its content starts. */
  start: number;
  content: string;
}

const OPENING = /<(i18n|template|script|style)(\s[^<>]*)?>|<!--/g;

export const vue: Format = {
  async read(file, context) {
    if (!file.text.includes('</i18n>')) return undefined;
    const blocks = blocksOf(file.text);
    if (blocks.length === 0) return undefined;
    const catalogs = await Promise.all(blocks.map((block) => readBlock(block, file, context)));
    return {
      entries: catalogs.flatMap(({ entries }) => entries),
      problems: catalogs.flatMap(({ problems = [] }) => problems),
      namespace: null,
      local: !blocks.some(({ attributes }) => /\sglobal(?![\w-])/.test(attributes)),
    };
  },
};

function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  OPENING.lastIndex = 0;
  for (let match = OPENING.exec(text); match; match = OPENING.exec(text)) {
    const [, tag, attributes = ''] = match;
    const start = OPENING.lastIndex;
    if (attributes.endsWith('/')) continue;
    const end = text.indexOf(tag ? `</${tag}>` : '-->', start);
    if (end < 0) break;
    // The component of the same name always has a path.
    if (tag === 'i18n' && !/[\s:](?:path|keypath|src)=/.test(attributes)) {
      blocks.push({ attributes, start, content: text.slice(start, end) });
    }
    OPENING.lastIndex = end;
  }
  return blocks;
}

async function readBlock(
  { attributes, start, content }: Block,
  file: CatalogFile,
  context: FormatContext,
): Promise<Catalog> {
  const format = /^ya?ml$/.test(attributeOf(attributes, 'lang') ?? '') ? 'yaml' : 'json';
  const written = attributeOf(attributes, 'locale');
  const locale = written && (normalizeLocale(written) ?? written);
  const catalog = await context.readAs(format, { path: file.path, text: content, locale });
  return {
    entries: (catalog?.entries ?? []).map((entry) => ({
      ...entry,
      start: entry.start + start,
      end: entry.end + start,
      locale: entry.locale ?? catalog?.locale ?? locale,
    })),
    problems: catalog?.problems?.map((problem) => ({ ...problem, offset: problem.offset + start })),
  };
}

function attributeOf(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=["']?([\\w@-]+)`).exec(attributes)?.[1];
}
