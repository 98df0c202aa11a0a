import { importedName, nameOf, optionOf, passedOrigins } from '#api';
import type { Binding, Call, I18nProject, Origin, SourceFile } from '#api';
import type { Scope } from './keys.js';
import { contains, namespacesAt, prefixAt, scopeFrom, scopeOfFactory } from './scopes.js';

const TYPE =
  /\b(?:TFunction|WithTranslation)<\s*(?:\[\s*)?['"]([^'"]+)['"](?:[^\]>]{0,200}\])?(?:,\s*['"]([^'"]+)['"])?/g;

/** What the file itself says of a `t` that it is handed: by type, `<Translation>` or `withTranslation`. */
export async function declaredScope(
  project: I18nProject,
  { file, root, binding, path }: Origin,
): Promise<Scope | undefined> {
  const isProperty = path.length > 0;
  const typed = typedScope(binding?.type ?? '') ?? (isProperty ? typedScope(file.text) : undefined);
  if (typed) return typed;
  const element = binding && file.calls.find((call) => isRenderProp(file, call, binding));
  if (element) {
    const [namespaces, prefix] = ['ns', 'keyPrefix'].map((name) => ({ file, value: optionOf(file, element, name) }));
    return { ...(await namespacesAt(project, namespaces)), prefix: prefix && (await prefixAt(project, prefix)) };
  }
  const wrapper = isProperty ? wrapperAround(file, root.start) : undefined;
  return wrapper && scopeOfFactory(project, file, wrapper);
}

/** Undefined when the text has several different types. */
function typedScope(text: string): Scope | undefined {
  const [first, ...others] = text.matchAll(TYPE);
  if (!first?.[1] || others.some((other) => other[1] !== first[1] || other[2] !== first[2])) return undefined;
  return { namespaces: [first[1]], prefix: first[2] };
}

function isRenderProp(file: SourceFile, call: Call, { scope }: Binding): boolean {
  if (call.form !== 'element' || importedName(file, call.callee) !== 'Translation') return false;
  return call.args.some((child) => child.kind === 'lambda' && child.end === scope.end);
}

/** The `withTranslation(ns)` that is applied to the component at an offset, or else the file's only one. */
function wrapperAround(file: SourceFile, at: number): Call | undefined {
  const wrappers = file.calls.filter(({ callee }) =>
    /^with(?:Translation|Namespaces)$/.test(importedName(file, callee) ?? ''),
  );
  const own = wrappers.filter(({ callee }) => callee.kind !== 'call');
  const names = file.enclosing(at).map(({ name }) => name);
  const applied = wrappers.find(({ callee, args: [component] }) => {
    if (callee.kind !== 'call' || !component) return false;
    return names.includes(nameOf(component) ?? '') || contains(component, { start: at, end: at });
  });
  if (applied?.callee.kind === 'call') return applied.callee;
  return own.length === 1 ? own[0] : undefined;
}

/** The scopes of the `t` that callers pass for a parameter. */
export async function scopesFromCallers(project: I18nProject, origin: Origin): Promise<Scope[]> {
  const scopes: Scope[] = [];
  for (const passed of await passedOrigins(project, origin)) {
    const scope = (await scopeFrom(project, passed)) ?? (await declaredScope(project, passed));
    if (scope) scopes.push(scope);
  }
  return scopes;
}
