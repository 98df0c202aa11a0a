import {
  type Binding,
  type Call,
  type Definition,
  importedName,
  joinKey,
  type KeyReference,
  nameOf,
  type SourceFile,
  writtenKeys,
} from '#api';
import type { ProjectIndex } from '../catalog/project-index.js';
import { familyOf } from '../registry/family.js';
import type { FoundLookup, Lookups } from './lookups.js';
import { resolveImport } from './plugin-view.js';

/** A function of the project that passes a parameter on as a key, or as a part of one. */
export interface Wrapper {
  name: string;
  path: string;
  parameter: string;
  position: number;
  /** What it looks up, with `ARGUMENT` where the parameter goes. */
  inner: FoundLookup;
}

const ARGUMENT = 'cs\ufdd2argument';

/**
 * Finds out whether a function wraps a translation call, by showing the plugins its file with a
 * marked string in place of each parameter. So every framework's rules apply with no help from it.
 */
export async function asWrapper(
  lookups: Lookups,
  file: SourceFile,
  definition: Definition,
): Promise<Wrapper | undefined> {
  // A constructor's name says nothing of whose it is.
  if (/^(?:init|initialize|constructor|new|__\w+)$/.test(definition.name)) return undefined;
  const all = parametersOf(file, definition);
  const parameters = all.filter(({ name }) => name !== 'self' && name !== 'cls' && name !== 'this');
  for (const [position, parameter] of parameters.slice(0, 3).entries()) {
    const found = await lookups.in(withArgument(file, parameter));
    const inner = found.find(({ keys }) =>
      keys.some(({ key }) => [key].flat().some((part) => part?.includes(ARGUMENT))),
    );
    if (inner) return { name: definition.name, path: file.path, parameter: parameter.name, position, inner };
  }
  return undefined;
}

/** The lookups that a file makes through a wrapper. */
export async function lookupsThrough(index: ProjectIndex, wrapper: Wrapper, file: SourceFile): Promise<FoundLookup[]> {
  const { name, parameter, position, inner } = wrapper;
  const lookups: FoundLookup[] = [];
  for (const call of file.calls) {
    if (!isNamed(file, call, name) || !(await mayCall(index, wrapper, file, call))) continue;
    const argument = call.named.find((field) => field.name === parameter)?.value ?? call.args[position];
    for (const { key, start, end } of writtenKeys(file, argument)) {
      const keys = inner.keys.map((reference) => ({ ...reference, key: substitute(reference.key, key) }));
      lookups.push({ ...inner, start, end, keys, reason: `${name}() passes it on to a translation call` });
    }
  }
  return lookups;
}

export function isFunction({ kind }: Definition): boolean {
  return kind === 'function' || kind === 'method';
}

function isNamed(file: SourceFile, { callee }: Call, name: string): boolean {
  return nameOf(callee) === name || importedName(file, callee) === name;
}

async function mayCall(
  index: ProjectIndex,
  { name, path }: Wrapper,
  file: SourceFile,
  { callee }: Call,
): Promise<boolean> {
  if (file.path === path) return file.bindingOf(callee)?.kind !== 'parameter';
  const { registry } = index.project;
  const [family, ownFamily] = [path, file.path]
    .map((each) => registry.languageOf(each))
    .map((language) => language && familyOf(language));
  if (family !== ownFamily || file.definitions.some((definition) => definition.name === name)) return false;
  const imported = file.importOf(callee);
  if (!imported) return true;
  const source = await resolveImport(index, file, imported.source);
  if (source === undefined || source === path) return source === path;
  // A file that only passes the name on leads to the wrapper.
  return !(await index.sources.get(source))?.definitions.some((definition) => definition.name === name);
}

function parametersOf(file: SourceFile, definition: Definition): Binding[] {
  const end = definition.bodyStart ?? definition.end;
  return file.bindings.filter(
    ({ kind, at, path }) => kind === 'parameter' && !path?.length && at >= definition.start && at < end,
  );
}

function withArgument(file: SourceFile, parameter: Binding): SourceFile {
  return {
    ...file,
    valueOf(expression) {
      const value = file.valueOf(expression);
      return file.bindingOf(value) === parameter
        ? { kind: 'text', value: ARGUMENT, start: value.start, end: value.end }
        : value;
    },
  };
}

function substitute(key: KeyReference['key'], argument: KeyReference['key']): KeyReference['key'] {
  const pieces = [key]
    .flat()
    .flatMap((part) => part?.split(ARGUMENT).flatMap((text, at) => (at === 0 ? [text] : [argument, text])) ?? [null]);
  return joinKey(...pieces);
}
