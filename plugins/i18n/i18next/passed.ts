import { fieldOf, importedName, nameOf, optionOf, originInProject } from '#api';
import type { Binding, Call, Expression, I18nProject, Origin, SourceFile } from '#api';
import type { Scope } from './keys.js';
import { contains, namespacesAt, prefixAt, scopeFrom, scopeOfFactory } from './scopes.js';

const TYPE =
  /\b(?:TFunction|WithTranslation)<\s*(?:\[\s*)?['"]([^'"]+)['"](?:[^\]>]{0,200}\])?(?:,\s*['"]([^'"]+)['"])?/g;
const MAX_CALLER_FILES = 16;

/** What the file itself says of a `t` that it is handed: by type, `<Translation>` or `withTranslation`. */
export async function declaredScope(project: I18nProject, { file, binding, path }: Origin): Promise<Scope | undefined> {
  const isProperty = path.length > 0;
  const typed = typedScope(binding?.type ?? '') ?? (isProperty ? typedScope(file.text) : undefined);
  if (typed) return typed;
  const element = binding && file.calls.find((call) => isRenderProp(file, call, binding));
  if (element) {
    const [namespaces, prefix] = ['ns', 'keyPrefix'].map((name) => ({ file, value: optionOf(file, element, name) }));
    return { ...(await namespacesAt(project, namespaces)), prefix: prefix && (await prefixAt(project, prefix)) };
  }
  const wrapper = isProperty ? wrapperAround(file, binding?.at ?? 0) : undefined;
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

/** The scopes of the `t` that callers pass for a parameter. It may cost a pass over the project. */
export async function scopesFromCallers(project: I18nProject, origin: Origin, depth = 2): Promise<Scope[]> {
  const { file, binding, path } = origin;
  const receiver = binding?.position === undefined ? undefined : file.enclosing(binding.at)[0];
  if (!binding || !receiver || depth === 0 || binding.at >= (receiver.bodyStart ?? receiver.end)) return [];
  const scopes: Scope[] = [];
  for (const caller of await filesThatCall(project, file, receiver.name)) {
    for (const call of caller.calls) {
      const passed = importedName(caller, call.callee) === receiver.name && argumentOf(caller, call, binding, path);
      if (!passed || !(await leadsTo(project, caller, call.callee, file))) continue;
      const source = await originInProject(project, caller, passed);
      const scope = (await scopeFrom(project, source)) ?? (await declaredScope(project, source));
      scopes.push(...(scope ? [scope] : await scopesFromCallers(project, source, depth - 1)));
    }
  }
  return scopes;
}

async function filesThatCall(project: I18nProject, file: SourceFile, name: string): Promise<SourceFile[]> {
  const isShared = file.exports.length > 0 && name.length > 3;
  const paths = isShared ? await project.filesWith([`${name}(`, `<${name}`]) : [];
  const others = paths.filter((path) => path !== file.path).slice(0, MAX_CALLER_FILES);
  return [file, ...(await Promise.all(others.map((path) => project.source(path))))].flatMap((source) => source ?? []);
}

/** False only for a namesake from another file. */
async function leadsTo(
  project: I18nProject,
  caller: SourceFile,
  callee: Expression,
  target: SourceFile,
): Promise<boolean> {
  const { file, root } = await originInProject(project, caller, callee);
  return file.path === target.path || file.importOf(root) !== undefined;
}

function argumentOf(
  file: SourceFile,
  call: Call,
  { position = 0 }: Binding,
  path: Origin['path'],
): Expression | undefined {
  if (call.form === 'element') return call.named.find(({ name }) => name === path[0])?.value;
  return path.reduce((whole, step) => fieldOf(file, whole, String(step)), call.args[position]);
}
