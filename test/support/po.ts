/** A PO file from rows of id, translation and, if there is one, context. */
export function po(...rows: [id: string, text: string, context?: string][]): string {
  const field = (name: string, value?: string) => (value === undefined ? '' : `${name} ${JSON.stringify(value)}\n`);
  return rows
    .map(([id, text, context]) => field('msgctxt', context) + field('msgid', id) + field('msgstr', text))
    .join('\n');
}
