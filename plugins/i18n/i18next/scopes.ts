import { fieldOf, importedName, itemsOf, joinKey, nameOf, originInProject, originOf, writtenKeys } from '#api';
import type { Call, Definition, Expression, I18nProject, Origin, SourceFile, Span } from '#api';
import type { Scope } from './keys.js';
import { textsOf } from './settings.js';

/** An expression with the file that holds it. */
export interface Located {
  file: SourceFile;
  value: Expression | undefined;
}

/** Inside a wrapper, gives what the caller passed for a parameter. */
type Substitute = (located: Located) => Located;

const FACTORY = /^(?:useTranslation|withTranslation|withNamespaces|getFixedT|useT|getT)$/;
const INSTANCE = /^\$?i18n(?:ext)?(?:Instance)?$/i;
const INSTANCE_MAKER = /^(?:createInstance|cloneInstance|use|init)$/;
const MAX_WRAPPERS = 2;

export const isTName = (name: unknown): boolean => name === 't' || name === '$t';

/** The scope of a `t` that comes from i18next itself or a hook; undefined for any other value. */
export async function scopeFrom(project: I18nProject, origin: Origin): Promise<Scope | undefined> {
  const { file, root, path } = origin;
  const fromLibrary = file.importOf(root)?.source === 'i18next';
  if (fromLibrary && isTName(path.at(-1) ?? importedName(file, root))) return { namespaces: [] };
  if (isTName(path.at(-1)) && INSTANCE.test(String(path.at(-2) ?? nameOf(root)))) return { namespaces: [] };
  if (root.kind !== 'call' || path.length > 1 || !(path.length === 0 || isTName(path[0]) || path[0] === 0))
    return undefined;
  // A variable that only holds the result of some call is not worth opening other files for.
  const name = importedName(file, root.callee) ?? '';
  if (isTName(path[0]) && INSTANCE_MAKER.test(name) && file.text.includes('i18next')) return { namespaces: [] };
  if (!isTName(path[0]) && !/transl|i18n|locale|T$/i.test(name)) return undefined;
  return scopeOfCall(project, file, root, (located) => located, MAX_WRAPPERS);
}

async function scopeOfCall(
  project: I18nProject,
  file: SourceFile,
  call: Call,
  substitute: Substitute,
  depth: number,
): Promise<Scope | undefined> {
  const maker = await originInProject(project, file, call.callee);
  const wrapper = depth > 0 ? definitionOf(maker) : undefined;
  const inner = wrapper && maker.file.calls.find((candidate) => isFactoryIn(maker.file, wrapper, candidate));
  if (inner) {
    const passed = passing(wrapper, { file, call }, substitute);
    const scope = await scopeOfCall(project, maker.file, inner, passed, depth - 1);
    // A wrapper that builds keys itself has rules that are not known here.
    const buildsKeys = maker.file.strings.some((string) => string.kind === 'template' && contains(wrapper, string));
    return buildsKeys && call.args.length > 0 ? undefined : scope;
  }
  const name = maker.path.at(-1) ?? importedName(maker.file, maker.root);
  return isFactory(file, call) || FACTORY.test(String(name))
    ? scopeOfFactory(project, file, call, substitute)
    : undefined;
}

function isFactory(file: SourceFile, call: Call): boolean {
  return FACTORY.test(importedName(file, call.callee) ?? '');
}

/** `useTranslation(ns, { keyPrefix })` or `getFixedT(language, ns, keyPrefix)`. */
export async function scopeOfFactory(
  project: I18nProject,
  file: SourceFile,
  call: Call,
  substitute: Substitute = (located) => located,
): Promise<Scope> {
  const isFixed = nameOf(call.callee) === 'getFixedT';
  const [namespaces, last] = call.args.slice(isFixed ? 1 : 0).map((value) => substitute({ file, value }));
  const prefix = last && !isFixed ? substitute({ ...last, value: fieldOf(last.file, last.value, 'keyPrefix') }) : last;
  const scope = { ...(await namespacesAt(project, namespaces)), prefix: prefix && (await prefixAt(project, prefix)) };
  return isFixed || !scope.namespaces
    ? scope
    : { ...scope, namespaces: scope.namespaces.slice(0, 1), loaded: scope.namespaces.slice(1) };
}

export async function namespacesAt(project: I18nProject, located: Located | undefined): Promise<Scope> {
  if (!located?.value || isNothing(located)) return { namespaces: [] };
  const namespaces = await textsOf(project, located.file, located.value);
  // The first of a list is the one that is searched, so the others say nothing while it has a hole.
  const [first] = writtenKeys(located.file, itemsOf(located.file, located.value)[0]);
  return namespaces.length > 0 && !Array.isArray(first?.key) ? { namespaces: namespaces.filter(Boolean) } : {};
}

export async function prefixAt(project: I18nProject, located: Located): Promise<Scope['prefix']> {
  const { file, value } = located;
  if (!value || isNothing(located)) return undefined;
  const [only, other] = writtenKeys(file, value);
  if (only && !other) return only.key;
  return joinKey((await textsOf(project, file, value))[0] ?? null);
}

function isNothing({ file, value }: Located): boolean {
  return /^(?:undefined|null|\[\]|\{\})$/.test(file.text.slice(value?.start, value?.end));
}

function definitionOf({ file, root, path }: Origin): Definition | undefined {
  if (path.length > 0) return undefined;
  const functions = file.definitions.filter(({ kind }) => kind === 'function');
  if (root.kind !== 'name')
    return functions.find((definition) => contains(definition, root) && definition.end - root.end < 2);
  return file.importOf(root) ? undefined : functions.find(({ name }) => name === root.name);
}

function isFactoryIn(file: SourceFile, wrapper: Definition, call: Call): boolean {
  return (
    contains(wrapper, call) && (isFactory(file, call) || /^use.*(?:Transl|I18n|Locale)/.test(nameOf(call.callee) ?? ''))
  );
}

function passing(wrapper: Definition, caller: { file: SourceFile; call: Call }, outer: Substitute): Substitute {
  const substitute: Substitute = (located) => {
    const { file, value } = located;
    if (value?.kind === 'choice') {
      const options = value.options.map((option) => substitute({ file, value: option }));
      return options.find((option) => option.value && option.value.kind !== 'call') ?? { file, value: undefined };
    }
    const { binding, path } = value ? originOf(file, value) : { path: [] };
    if (binding?.position === undefined || !contains(wrapper, binding.scope)) return located;
    const passed = path.reduce(
      (whole, step) => fieldOf(caller.file, whole, String(step)),
      caller.call.args[binding.position],
    );
    return passed ? outer({ file: caller.file, value: passed }) : { file, value: defaultOf(file, binding.at) };
  };
  return substitute;
}

/** The string in `(ns = 'common')`. */
function defaultOf(file: SourceFile, parameterAt: number): Expression | undefined {
  const string = file.strings.find(({ start }) => start > parameterAt);
  return string && /^[^=,()]*= ?\[?$/.test(file.text.slice(parameterAt, string.start)) ? string : undefined;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
