import { clueFromMessage, nameOf, textOf } from '#api';
import type { Call, CatalogView, Expression, I18nPattern, Lookup, SourceFile, Span } from '#api';
import { attributeOf, readCalls } from './components.js';

const GENERATED_ID = /^(?:\d{10,}|[\da-f]{40})$/;
const MARKUP = /<!--[^<]*-->|<\/?[a-zA-Z](?:"[^"]*"|[^"<>])*>/g;
const LONGEST_ELEMENT = 5000;

export const pattern: I18nPattern = {
  lookups: (file, project) =>
    readCalls(file, project, (source, call) =>
      call.form === 'element' ? inElement(source, call, project.catalog) : inTemplate(call, project.catalog),
    ),
  clues: ({ key, source }) =>
    GENERATED_ID.test(key) && source ? ['i18n', '$localize'].map((mark) => clueFromMessage(source, mark)) : [],
};

/** `i18n` marks the element's content, and `i18n-title` its attribute `title`. */
function inElement(file: SourceFile, element: Call, catalog: CatalogView): Lookup[] {
  return element.named.flatMap(({ name, at, value }) => {
    if (name !== 'i18n' && !name.startsWith('i18n-')) return [];
    const marked = attributeOf(element, name.slice('i18n-'.length));
    const text = name === 'i18n' ? contentOf(file, element) : marked && withPlaceholders(marked, 'INTERPOLATION');
    return lookupOf(catalog, { start: at, end: value.end }, textOf(file, value) ?? '', text ?? '');
  });
}

function contentOf(file: SourceFile, { start, end }: Call): string {
  const markup = file.text.slice(start, Math.min(end, start + LONGEST_ELEMENT));
  const names = new Map<string, string>();
  return markup
    .replace(MARKUP, '')
    .replace(/\{\{[^{}]*\}\}/g, (code) => {
      if (!names.has(code)) names.set(code, placeholder('INTERPOLATION', names.size));
      return names.get(code) ?? code;
    })
    .replace(/\s+/g, ' ');
}

/** $localize`:meaning|description@@id:Text ${value}:NAME:` */
function inTemplate({ callee, args: [template] }: Call, catalog: CatalogView): Lookup[] {
  if (nameOf(callee) !== '$localize' || !template) return [];
  const written = withPlaceholders(template, 'PH').replace(/\{PH(?:_\d+)?\}:(\w+):/g, '{$1}');
  const [block = '', metadata = ''] = /^:([^:]*):/.exec(written) ?? [];
  return [lookupOf(catalog, template, metadata, written.slice(block.length))];
}

function withPlaceholders(string: Expression, name: string): string {
  if (string.kind !== 'template') return string.kind === 'text' ? string.value : '';
  let count = 0;
  return string.parts.map((part) => (typeof part === 'string' ? part : placeholder(name, count++))).join('');
}

function placeholder(name: string, index: number): string {
  return index === 0 ? `{${name}}` : `{${name}_${index}}`;
}

/** A generated id is found through the text that it was made from. */
function lookupOf(catalog: CatalogView, { start, end }: Span, metadata: string, text: string): Lookup {
  const about = { start, end, reason: 'Angular i18n', optional: true };
  const id = metadata.split('@@')[1]?.trim();
  if (id) return { ...about, keys: [{ key: id }] };
  const named = [text, text.trim()].map((variant) => (variant.trim() ? catalog.keysWithText(variant) : []));
  const ids =
    named.map((names) => names.filter(({ key }) => GENERATED_ID.test(key))).find(({ length }) => length > 0) ?? [];
  return { ...about, keys: ids.map(({ key }) => ({ key, confidence: ids.length > 1 ? 'possible' : 'certain' })) };
}
