// Objects that describe one message, and so are not a level of keys.
import type { DataNode, Entry } from './format.js';
import { normalizeLocale } from './locale.js';

const FORM = /^(?:zero|one|two|few|many|other)$/i;
const NOTE = /^(?:id|description|hash|leftDelim|rightDelim|file|start|end|meaning)$/i;
const RECORD_NOTE =
  /^(?:id|key|term|description|context|comments?|developer_comment|translatorComment|extractedComments|origin|placeholders|obsolete|fuzzy|position|character_limit)$/;
/** In order of preference: where there is a translation, the others are its source. */
const RECORD_TEXTS = ['translation', 'definition', 'defaultMessage', 'message', 'string', 'other'];
const RECORD_IDS = ['id', 'key', 'term'];

/** `{ defaultMessage, description }` or `{ description, one, other }`, which cannot be taken for anything else. */
export function readDescriptor(fields: DataNode[], key: string): Entry[] | undefined {
  const isText = (field: DataNode) => field.key === 'defaultMessage' || FORM.test(field.key);
  if (!fields.every((field) => typeof field.value === 'string' && (isText(field) || NOTE.test(field.key)))) return;
  const id = textOf(fields, 'id') ?? key;
  const message = fieldOf(fields, 'defaultMessage');
  if (message) return entriesOf(message, id);
  const forms = fields.filter(isText);
  if (forms.length === fields.length || !forms.some((form) => /^other$/i.test(form.key))) return undefined;
  return formsOf(forms, id);
}

/** A document in which every member is a record such as `{ id, translation }` or `{ message, description }`. */
export function describedMessages(nodes: DataNode[]): Entry[] | undefined {
  const listed = nodes.length <= 2 ? nodes.find((node) => node.key === 'messages' && node.list)?.value : undefined;
  const records = Array.isArray(listed) ? listed : nodes;
  const entries: Entry[] = [];
  for (const [index, record] of records.entries()) {
    const found = typeof record.value === 'string' ? undefined : readRecord(record.value, record.key, index);
    if (!found) return undefined;
    for (const entry of found) entries.push(entry);
  }
  return entries;
}

function readRecord(fields: DataNode[], name: string, index: number): Entry[] | undefined {
  if (!fields.every(({ key }) => RECORD_TEXTS.includes(key) || RECORD_NOTE.test(key))) return undefined;
  const [text, source] = RECORD_TEXTS.flatMap((key) => fieldOf(fields, key) ?? []);
  const id = name === String(index) ? RECORD_IDS.map((key) => textOf(fields, key)).find(Boolean) : undefined;
  if (!text || (text.key === 'other' && id === undefined)) return undefined;
  if (typeof text.value !== 'string' && !text.value.every((form) => FORM.test(form.key))) return undefined;

  const entries = entriesOf(text, id ?? name);
  if (typeof source?.value === 'string') for (const entry of entries) entry.source = source.value;
  if (id !== undefined || text.key !== 'message') return entries;
  // These may be ordinary nested keys after all, so code can still name them in full.
  for (const entry of entries) entry.formKey = `${name}.message`;
  const description = fieldOf(fields, 'description');
  const all = description ? [...entries, ...entriesOf(description, `${name}.description`)] : entries;
  return all.sort((a, b) => a.start - b.start);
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
