import { dottedName, originInProject, originOf, textOf } from '#api';
import type { Call, I18nProject, Origin, SourceFile } from '#api';
import { isTranslation } from './translators.js';

/** The start of a key that a call leaves out. One that is not known counts only if the catalog has the result. */
export interface Namespace {
  key: string;
  isKnown: boolean;
}

const NO_NAMESPACE = /^(?:\$?i18n(?:ext)?|this|props|window)$/i;

/** The namespaces that the function or its object may be bound to, best first. */
export async function namespacesOf(file: SourceFile, { callee }: Call, project: I18nProject): Promise<Namespace[]> {
  const receiver = (callee.kind === 'member' && dottedName(callee.object)?.split('.')) || [];
  const names = receiver.filter((name) => !NO_NAMESPACE.test(name));
  const made = madeNamespace(names.length > 0 ? await originInProject(project, file, callee) : originOf(file, callee));
  if (made) return [made];
  // `invoiceNS.labels.t()`, where nothing says what `invoiceNS` is.
  const key = names.map((name) => name.replace(/_?(?:NS|Ns|[nN]amespace)$/, '')).join('.');
  return key ? [{ key, isKnown: false }] : [];
}

/** The namespace in `I18n.t('invoice').labels.t`, or in a maker of unknown rules such as `useScopedI18n('invoice')`. */
function madeNamespace({ file, root, path }: Origin, depth = 0): Namespace | undefined {
  const argument = root.kind === 'call' ? textOf(file, root.args[0]) : undefined;
  if (root.kind !== 'call' || !argument) return undefined;
  const outer = depth < 8 ? madeNamespace(originOf(file, root.callee), depth + 1) : undefined;
  const key = [...(outer ? [outer.key] : []), argument, ...path.slice(0, -1)].join('.');
  return { key, isKnown: isTranslation(file, root) };
}
