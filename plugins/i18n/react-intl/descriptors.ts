import { fieldOf, importedName, lookupsAt, originInProject, originOf, textOf } from '#api';
import type { Call, Expression, Field, I18nProject, KeyReference, Lookup, Origin, SourceFile } from '#api';

const REASON = { reason: 'react-intl' };

export const isDefinition = (file: SourceFile, call: Call): boolean =>
  /^defineMessages?$/.test(importedName(file, call.callee) ?? '');

/** The lookups of an id, or of the message that stands for it, at the place where that is written. */
export async function describedBy(project: I18nProject, file: SourceFile, fields: Field[]): Promise<Lookup[]> {
  const field = (wanted: string) => fields.findLast(({ name }) => name === wanted)?.value;
  const [id, defaultMessage] = [field('id'), field('defaultMessage')];
  if (id) return lookupsAt(file, id, { ...REASON, optional: defaultMessage !== undefined });
  const message = textOf(file, defaultMessage);
  if (!defaultMessage || !message) return [];
  const { generatedIds } = await import('./ids.js');
  const keys = generatedIds(project.catalog, message, textOf(file, field('description')));
  return [
    { start: defaultMessage.start, end: defaultMessage.end, keys, reason: 'react-intl generated id', optional: true },
  ];
}

/** The messages of a `defineMessages` or `defineMessage` call; with a name, only that one. */
export async function definedBy(project: I18nProject, file: SourceFile, call: Call, name?: string): Promise<Lookup[]> {
  const table = call.args.map((argument) => file.valueOf(argument)).find((argument) => argument.kind === 'fields');
  if (!table) return [];
  if (importedName(file, call.callee) === 'defineMessage') return describedBy(project, file, table.fields);
  const lookups: Lookup[] = [];
  for (const field of table.fields.filter((candidate) => name === undefined || candidate.name === name)) {
    const value = file.valueOf(field.value);
    if (value.kind === 'fields') lookups.push(...(await describedBy(project, file, value.fields)));
    else if (value.kind === 'text') lookups.push(namedMessage(project, file, textOf(file, call.args[0]), field));
  }
  return lookups;
}

/** `defineMessages({ save: 'Save' })` gets its id from the name, after a prefix that is given or made from the path. */
function namedMessage({ catalog }: I18nProject, file: SourceFile, prefix: string | undefined, field: Field): Lookup {
  const prefixes = prefix ? [prefix] : prefixesFromPath(file.path);
  const key = prefixes.map((start) => `${start}.${field.name}`).find((id) => catalog.has({ key: id }));
  const guess: KeyReference = { key: prefix ? `${prefix}.${field.name}` : [null, `.${field.name}`] };
  return { start: field.at, end: field.value.end, keys: [key ? { key } : guess], ...REASON, optional: true };
}

/** The file's folders, with or without its own name, less any number of the first ones. Longest first. */
function prefixesFromPath(path: string): string[] {
  const segments = path.replace(/\.\w+$/, '').split('/');
  return segments.flatMap((_, first) => [segments.slice(first).join('.'), segments.slice(first, -1).join('.')]);
}

/** The lookups of a descriptor that is written in place, or is named and defined elsewhere. */
export async function usedAt(project: I18nProject, file: SourceFile, descriptor: Expression): Promise<Lookup[]> {
  if (descriptor.kind === 'choice') {
    return (await Promise.all(descriptor.options.map((option) => usedAt(project, file, option)))).flat();
  }
  if (descriptor.kind === 'fields') {
    const spread = fieldOf(file, descriptor, 'id') ? undefined : fieldOf(file, descriptor, '...');
    return spread ? usedAt(project, file, spread) : describedBy(project, file, descriptor.fields);
  }
  if (descriptor.kind === 'text' || descriptor.kind === 'template') return lookupsAt(file, descriptor, REASON);
  const isPicked = descriptor.kind === 'call' && descriptor.form === 'index';
  const origin = await originInProject(project, file, isPicked ? descriptor.callee : descriptor);
  const keys = (await lookupsOf(project, origin, isPicked)).flatMap((lookup) => lookup.keys);
  if (keys.length === 0) return [];
  const { start, end } = descriptor;
  const meant = isPicked ? keys.map((key) => ({ ...key, confidence: 'possible' as const })) : keys;
  return [{ start, end, keys: meant, reason: 'react-intl descriptor', optional: true }];
}

async function lookupsOf(project: I18nProject, { file, root, path }: Origin, isTable: boolean): Promise<Lookup[]> {
  if (root.kind === 'fields') return path.length === 0 ? describedBy(project, file, root.fields) : [];
  if (root.kind !== 'call' || !isDefinition(file, root)) return [];
  const isSingle = importedName(file, root.callee) === 'defineMessage';
  if (path.length !== (isSingle || isTable ? 0 : 1)) return [];
  return definedBy(project, file, root, path[0]?.toString());
}

/** True for `messages.save`, wherever it stands, when `messages` may be a table of descriptors. */
export function mayNameDescriptor(file: SourceFile, member: Expression): boolean {
  const { root, path } = originOf(file, member);
  if (path.length !== 1) return false;
  if (root.kind === 'call') return isDefinition(file, root);
  const imported = file.importOf(root);
  return imported !== undefined && /messages|msgs/i.test(`${imported.local} ${imported.source}`);
}

/** Adds the way to the files that import a definition, since they spell its name and not its id. */
export function withClues(file: SourceFile, definition: Call, lookups: Lookup[]): Lookup[] {
  const exported = file.exports.find(({ value }) => originOf(file, value).root === definition)?.name;
  if (exported === undefined) return lookups;
  const module =
    file.path
      .replace(/(?:\/index)?\.\w+$/, '')
      .split('/')
      .at(-1) ?? '';
  const imported = exported === 'default' ? module : exported;
  const table = importedName(file, definition.callee) === 'defineMessages' ? definition.args.at(-1) : undefined;
  return lookups.map((lookup) => {
    const field = table?.kind === 'fields' ? table.fields.findLast(({ at }) => at <= lookup.start) : undefined;
    const spellings = field ? [`.${field.name}`, `${field.name}']`, `${field.name}"]`] : [imported];
    return { ...lookup, clues: spellings.map((spelling) => ({ texts: [spelling, imported] })) };
  });
}
