import { nameOf, originInProject, originOf } from '#api';
import type { Expression, I18nProject, Origin, SourceFile } from '#api';
import type { Scope } from './keys.js';
import { declaredScope } from './passed.js';
import { isTName, scopeFrom } from './scopes.js';

export interface Translator {
  scope: Scope;
  /** Set when only the callers of the function around it know its scope. */
  passed?: Origin;
}

/** Objects that frameworks hand a `t` on. */
const CARRIER = /^(?:this|props|req|request|res|ctx|context|locals|vm)$/;

/** Undefined when the function is not i18next's. */
export async function translatorOf(
  project: I18nProject,
  file: SourceFile,
  callee: Expression,
): Promise<Translator | undefined> {
  const local = originOf(file, callee);
  const name = local.path.at(-1) ?? nameOf(callee);
  const isNamedT = isTName(name) || isTName(nameOf(callee));
  const isWorthFollowing = isNamedT || /^t[A-Z]|^tr(?:anslate)?$/.test(String(name));
  const origin = unbound(isWorthFollowing ? await originInProject(project, file, callee) : local);
  const scope = await scopeFrom(project, origin);
  if (scope) return { scope };
  const isTyped = /\bTFunction\b/.test(origin.binding?.type ?? '') && origin.path.length === 0;
  if (!isTyped && !(isNamedT && isHandedOver(origin))) return undefined;
  // In a Vue template, only the component's own options bind `$t` to a namespace.
  if (name === '$t' && !origin.binding && !file.text.includes('i18nOptions')) return { scope: { namespaces: [] } };
  const declared = await declaredScope(project, origin);
  return declared ? { scope: declared } : { scope: {}, passed: origin };
}

/** `t.bind(i18next)` is still `t`. */
function unbound(origin: Origin): Origin {
  const { file, root, path } = origin;
  const callee = root.kind === 'call' && path.length === 0 ? root.callee : undefined;
  return callee?.kind === 'member' && callee.name === 'bind' ? originOf(file, callee.object) : origin;
}

/** True for a parameter, a property of one that carries `t`, or a global. */
function isHandedOver({ file, root, path, binding }: Origin): boolean {
  if (root.kind !== 'name') return false;
  if (path.length > 1) return path.slice(0, -1).every((step) => CARRIER.test(String(step)));
  if (binding?.kind === 'parameter') {
    // The `t` of `timers.forEach((t) => t('stop'))` is left to the plugin that doubts.
    return (
      path.length > 0 || file.enclosing(binding.at)[0]?.end === binding.scope.end || file.text.includes('<Translation')
    );
  }
  return path.length > 0 ? CARRIER.test(root.name) : root.name === '$t';
}
