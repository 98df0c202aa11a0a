import type { Entry, Format } from '#api';
import { declaredEncoding, elementsOf, textIn, XmlDocument, type Element } from './xml.js';

export const resx: Format = {
  declaredEncoding,
  read({ text }) {
    const xml = new XmlDocument(text);
    xml.expectRoot('root');
    return {
      entries: elementsOf(xml.root, 'data').flatMap((data) => entryOf(xml, data) ?? []),
      problems: xml.problems,
    };
  },
};

function entryOf(xml: XmlDocument, data: Element): Entry | undefined {
  const key = xml.attribute(data, 'name');
  const type = xml.attribute(data, 'type') ?? 'System.String';
  // Names that start with `>>` are the form designer's notes on a control.
  if (!key || key.startsWith('>>') || !/^System\.String\b/.test(type) || xml.attribute(data, 'mimetype')) return;
  const [value] = elementsOf(data, 'value');
  const entry: Entry = { key, value: value ? textIn(value) : '', start: data.start, end: data.end };
  // A localizer shows the key where there is no entry, so the source language often has no file.
  if (key.includes(' ') && key !== entry.value) entry.source = key;
  return entry;
}
