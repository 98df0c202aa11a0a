import type { Expression, Span } from '#api';
import type { Page } from './page.js';

/** Code or a comment in the template's own syntax, such as `{{ a }}`. */
export interface Insert extends Span {
  value?: Expression;
}

/** Reads the insert that starts at an offset, if one does. */
type InsertReader = (at: number) => Insert | undefined;

export interface Attribute {
  name: string;
  at: number;
  /** Without its quotes. */
  value?: Span;
  inserts: Insert[];
}

export interface Tag extends Span {
  name: string;
  attributes: Attribute[];
  isSelfClosing: boolean;
}

export interface TagSyntax {
  readonly page: Page;
  readInsert: InsertReader;
  /** True for an attribute whose whole value is code, where braces start no insert. */
  holdsCode(attribute: string): boolean;
}

const TAG_NAME = /[^\s/>{<]*/y;
const GAP = /[\s/]*/y;
const ATTRIBUTE_NAME = /[^\s/>={<]+/y;
const EQUALS = /\s*=\s*(["']?)/y;
const VALUE_STOPS: Record<string, RegExp> = { '"': /["{]/g, "'": /['{]/g, '': /[\s>{]/g };

/** Reads the start tag at an offset. Unlike in HTML, an insert may hold quotes and `>`, and stand between attributes. */
export function readTag(syntax: TagSyntax, start: number): Tag {
  const { page } = syntax;
  const name = page.match(TAG_NAME, start + 1)?.[0] ?? '';
  const attributes: Attribute[] = [];
  let at = start + 1 + name.length;
  for (;;) {
    const gap = page.match(GAP, at)?.[0] ?? '';
    at += gap.length;
    const next = page.text[at];
    if (next === '>' || next === undefined) {
      return { name, attributes, isSelfClosing: gap.endsWith('/'), start, end: next ? at + 1 : at };
    }
    const attributeName = page.match(ATTRIBUTE_NAME, at)?.[0];
    if (attributeName) {
      const attribute: Attribute = { name: attributeName, at, inserts: [] };
      attributes.push(attribute);
      at = readValue(syntax, attribute);
    } else at = syntax.readInsert(at)?.end ?? at + 1;
  }
}

/** Gives the attribute its value, and returns the offset after it. */
function readValue(syntax: TagSyntax, attribute: Attribute): number {
  const { page } = syntax;
  const nameEnd = attribute.at + attribute.name.length;
  const [equals, quote = ''] = page.match(EQUALS, nameEnd) ?? [];
  const stops = VALUE_STOPS[quote];
  if (!equals || !stops) return nameEnd;
  const start = nameEnd + equals.length;
  const isCode = syntax.holdsCode(attribute.name);
  let stop = page.match(stops, start);
  while (stop?.[0] === '{') {
    const insert = isCode ? undefined : syntax.readInsert(stop.index);
    if (insert) attribute.inserts.push(insert);
    stop = page.match(stops, insert?.end ?? stop.index + 1);
  }
  attribute.value = { start, end: stop?.index ?? page.text.length };
  return stop ? stop.index + quote.length : page.text.length;
}

export function attributeText(page: Page, tag: Tag, name: string): string | undefined {
  const attribute = tag.attributes.find((candidate) => candidate.name === name);
  return attribute && page.text.slice(attribute.value?.start ?? 0, attribute.value?.end ?? 0);
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' };

/** Decodes the entities that markup forces on a key. The full table would cost more to load than a search takes. */
export function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,5}|x[\da-f]{1,4})|(amp|lt|gt|quot|apos|nbsp));/g,
    (entity, code?: string, name = '') => (code ? String.fromCharCode(Number(`0${code}`)) : (ENTITIES[name] ?? entity)),
  );
}
