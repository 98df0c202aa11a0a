import { fieldOf, importedName, lookupsAt, nameOf, optionOf, originOf } from '#api';
import type { Expression, I18nPattern, SourceFile } from '#api';

const STORE = /^(?:_|t|format|json)$/;
const UNWRAPPER = /^(?:get|unwrapFunctionStore)$/;

export const pattern: I18nPattern = {
  lookups: (file) =>
    file.calls.flatMap((call) => {
      if (call.form !== 'call' || !isFormatter(file, call.callee)) return [];
      const [message] = call.args;
      const about = { reason: 'svelte-i18n', optional: optionOf(file, call, 'default') !== undefined };
      return lookupsAt(file, fieldOf(file, message, 'id') ?? message, about);
    }),
};

function isFormatter(file: SourceFile, callee: Expression): boolean {
  const { root, path } = originOf(file, callee);
  if (root.kind === 'call' && path.length === 0 && UNWRAPPER.test(nameOf(root.callee) ?? '')) {
    return root.args.some((store) => isStore(file, store));
  }
  if (callee.kind === 'member')
    return callee.name === 'get' && nameOf(callee.object) === 't' && isStore(file, callee.object);
  // `$name` is the value of the store `name`.
  const subscription = [root, callee].find((name) => name.kind === 'name' && name.name.startsWith('$'));
  if (subscription?.kind !== 'name') return false;
  return /^\$[_t]$/.test(subscription.name) || isStore(file, { ...subscription, name: subscription.name.slice(1) });
}

function isStore(file: SourceFile, store: Expression): boolean {
  return file.importOf(store) !== undefined && STORE.test(importedName(file, store) ?? '');
}
