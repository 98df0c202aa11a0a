import { clueFromMessage, importedName, nameOf, originOf } from '#api';
import type { Call, I18nPattern, I18nProject, Lookup, SourceFile } from '#api';
import { definedBy, describedBy, isDefinition, mayNameDescriptor, usedAt, withClues } from './descriptors.js';

const COMPONENT = /^Formatted(?:HTML|Markdown)?Message$/;
const FORMATTER = /^\$?format(?:HTML)?Message$/;
const HASH = /^[\w+/=-]{5,}$/;

export const pattern: I18nPattern = {
  async lookups(file, project) {
    const lookups: Lookup[] = [];
    for (const call of file.calls) lookups.push(...(await lookupsOf(file, call, project)));
    const taken = new Set(lookups.map(({ start }) => start));
    for (const member of file.members) {
      if (!taken.has(member.start) && mayNameDescriptor(file, member))
        lookups.push(...(await usedAt(project, file, member)));
    }
    return lookups;
  },
  clues({ key, source = '' }) {
    if (HASH.test(key)) return [clueFromMessage(source, 'defaultMessage')];
    const name = key.slice(key.lastIndexOf('.') + 1);
    const { texts } = clueFromMessage(source, 'defineMessages');
    return ['', "'", '"'].map((quote) => ({ texts: [`${name}${quote}:`, ...texts] }));
  },
};

async function lookupsOf(file: SourceFile, call: Call, project: I18nProject): Promise<Lookup[]> {
  if (call.form === 'element') return inElement(file, call, project);
  if (isDefinition(file, call)) return withClues(file, call, await definedBy(project, file, call));
  const [descriptor] = call.args;
  if (!descriptor) return [];
  const name = String(originOf(file, call.callee).path.at(-1) ?? nameOf(call.callee));
  const isShorthand = name === '$t' && descriptor.kind !== 'text' && descriptor.kind !== 'template';
  return FORMATTER.test(name) || isShorthand || isDescriptor(call) ? usedAt(project, file, descriptor) : [];
}

/** Whatever the function is called, an argument with a `defaultMessage` is a message. */
function isDescriptor({ args: [first] }: Call): boolean {
  return first?.kind === 'fields' && first.fields.some(({ name }) => name === 'defaultMessage');
}

async function inElement(file: SourceFile, { callee, named }: Call, project: I18nProject): Promise<Lookup[]> {
  const has = (wanted: string) => named.some(({ name }) => name === wanted);
  if (!COMPONENT.test(importedName(file, callee) ?? '') && !has('defaultMessage')) return [];
  const spreads = has('id') ? [] : named.filter(({ name }) => name === '...');
  const used = (await Promise.all(spreads.map(({ value }) => usedAt(project, file, value)))).flat();
  return used.length > 0 ? used : describedBy(project, file, named);
}
