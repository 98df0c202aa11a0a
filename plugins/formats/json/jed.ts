import { normalizeLocale, type Catalog, type DataNode, type Entry } from '#api';
import { membersOf, textUnder } from './nodes.js';

const CONTEXT_SEPARATOR = '\x04';

/** gettext as JSON: each msgid maps to a list of its forms, and the empty one to a header. */
export function readJed(nodes: DataNode[]): Catalog | undefined {
  const domains = membersOf(nodes, 'locale_data')?.map(({ value }) => (typeof value === 'string' ? [] : value));
  const messages = domains?.flat() ?? nodes;
  const header = membersOf(messages, '');
  if (!domains && !header?.some(({ key }) => /^(?:lang(?:uage)?|plural[-_]forms|domain)$/i.test(key))) return undefined;
  const locale = normalizeLocale(textUnder(header, 'lang') ?? textUnder(header, 'language') ?? '');
  return { entries: messages.filter(({ key }) => key !== '').flatMap(entriesOf), locale, namespace: null };
}

function entriesOf(node: DataNode): Entry[] {
  const separator = node.key.indexOf(CONTEXT_SEPARATOR);
  const key = node.key.slice(separator + 1);
  const shared = { key, source: key, ...(separator >= 0 && { context: node.key.slice(0, separator) }) };
  const all = typeof node.value === 'string' ? [node] : node.value;
  // Older files keep a null before the translation.
  const forms = all.length > 1 && all[0]?.value === '' ? all.slice(1) : all;
  return forms.map(({ value, start, end }, index) => ({
    ...shared,
    value: typeof value === 'string' ? value : '',
    start: index === 0 ? node.start : start,
    end,
    ...(forms.length > 1 && { form: String(index) }),
  }));
}
