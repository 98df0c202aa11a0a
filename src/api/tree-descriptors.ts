// Objects that describe one message, and so are not a level of keys.
import type { DataNode, Entry } from './format.js';
import { normalizeLocale } from './locale.js';

const FORM = /^(?:zero|one|two|few|many|other)$/i;
const FORM_NOTE = /^(?:description|hash|leftDelim|rightDelim)$/i;
const MESSAGE_NOTE = /^(?:id|description|meaning|file|start|end)$/;
/** Fields that only a tool writes. */
const TOOL_NOTE =
  /^(?:developer_comment|translatorComment|extractedComments|origin|placeholders|obsolete|fuzzy|character_limit)$/;
const RECORD_NOTE = /^(?:id|key|term|description|context|comments?|position)$/;
/** In order of preference: where there is a translation, the next is its source. */
const RECORD_TEXTS = ['translation', 'definition', 'defaultMessage', 'message', 'string', 'other'];
const RECORD_IDS = ['id', 'key', 'term'];
/** An object with more is a level of keys. */
const MOST_FIELDS = 10;

/** `{ defaultMessage, description }` or `{ description, one, other }`. */
export function readDescriptor(fields: DataNode[], key: string, hasNotes: boolean): Entry[] | undefined {
  if (fields.length > MOST_FIELDS || fields.some(({ value }) => typeof value !== 'string')) return undefined;
  const message = fieldOf(fields, 'defaultMessage');
  if (message && fields.every((field) => field === message || MESSAGE_NOTE.test(field.key))) {
    return entriesOf(message, textOf(fields, 'id') ?? key);
  }
  if (!fields.every((field) => FORM.test(field.key) || FORM_NOTE.test(field.key))) return undefined;
  const forms = fields.filter((field) => FORM.test(field.key));
  if (forms.length === fields.length || !forms.some((form) => /^other$/i.test(form.key))) return undefined;
  // `description` and `other` alone may well be two labels.
  return hasNotes || fields.length > 2 || fieldOf(fields, 'hash') ? formsOf(forms, key) : undefined;
}

/** A document in which every member is a record such as `{ id, translation }` or `{ message, description }`. */
export function describedMessages(nodes: DataNode[]): Entry[] | undefined {
  const listed = nodes.length <= 2 ? nodes.find((node) => node.key === 'messages' && node.list)?.value : undefined;
  const records = Array.isArray(listed) ? listed : nodes;
  const entries: Entry[] = [];
  for (const [index, { key, value: fields }] of records.entries()) {
    if (typeof fields === 'string' || !fields.every(isRecordField)) return undefined;
    const id = key === String(index) ? RECORD_IDS.map((name) => textOf(fields, name)).find(Boolean) : undefined;
    const found = id === undefined ? readNamedRecord(fields, key, records.length > 1) : readRecord(fields, id);
    if (!found) return undefined;
    for (const entry of found) entries.push(entry);
  }
  return entries;
}

function isRecordField({ key }: DataNode): boolean {
  return RECORD_TEXTS.includes(key) || RECORD_NOTE.test(key) || TOOL_NOTE.test(key);
}

function readRecord(fields: DataNode[], key: string): Entry[] | undefined {
  const [text, source] = RECORD_TEXTS.flatMap((name) => fieldOf(fields, name) ?? []);
  if (!text || (typeof text.value !== 'string' && !text.value.every((form) => FORM.test(form.key)))) return undefined;
  const entries = entriesOf(text, key);
  if (typeof source?.value === 'string') for (const entry of entries) entry.source = source.value;
  return entries;
}

/** With no mark of a tool, `{ message, description }` may be ordinary keys, so code can still name each in full. */
function readNamedRecord(fields: DataNode[], name: string, isOneOfMany: boolean): Entry[] | undefined {
  if (fields.some(({ key }) => TOOL_NOTE.test(key))) return readRecord(fields, name);
  const [text, ...more] = fields.filter(({ key }) => RECORD_TEXTS.includes(key));
  if (!isOneOfMany || !text || more.length > 0 || !/^(?:message|string|translation)$/.test(text.key)) return undefined;
  if (fields.some(({ value }) => typeof value !== 'string')) return undefined;
  return fields.flatMap((field) => {
    const entries = entriesOf(field, `${name}.${field.key}`);
    return field === text ? entries.map((entry) => ({ ...entry, key: name, formKey: entry.key })) : entries;
  });
}

/** `{ en: 'Save', de: 'Speichern' }` below a key. */
export function textsByLocale(fields: DataNode[], key: string): Entry[] | undefined {
  if (!fields.some((field) => /^en\b/.test(field.key))) return undefined;
  if (!fields.every((field) => typeof field.value === 'string' && normalizeLocale(field.key))) return undefined;
  return fields.flatMap((field) =>
    entriesOf(field, key).map((entry) => ({ ...entry, locale: normalizeLocale(field.key) })),
  );
}

function entriesOf({ value, start, end }: DataNode, key: string): Entry[] {
  return typeof value === 'string' ? [{ key, value, start, end }] : formsOf(value, key);
}

function formsOf(forms: DataNode[], key: string): Entry[] {
  return forms.flatMap(({ key: form, value, start, end }) =>
    typeof value === 'string' ? [{ key, value, start, end, form: form.toLowerCase(), formKey: `${key}.${form}` }] : [],
  );
}

function fieldOf(fields: DataNode[], key: string): DataNode | undefined {
  return fields.findLast((field) => field.key === key);
}

function textOf(fields: DataNode[], key: string): string | undefined {
  const value = fieldOf(fields, key)?.value;
  return typeof value === 'string' ? value : undefined;
}
