import { importedName, itemsOf, lookupsAt, nameOf } from '#api';
import type { Call, Expression, I18nPattern, SourceFile } from '#api';
import { attributeOf, isService, providerOf, readCalls } from './components.js';

const METHOD = /^(?:instant|get|stream|getStreamOnTranslationChange|translate)$/;
const FUNCTION = /^(?:_|marker|translate)$/;

export const pattern: I18nPattern = {
  lookups: (file, project) =>
    readCalls(file, project, (source, call) => {
      const { keys = [], kind = '' } = useOf(source, call) ?? {};
      return keys.flatMap((key) => lookupsAt(source, key, { reason: `ngx-translate ${kind}` }));
    }),
};

function useOf(file: SourceFile, call: Call): { keys: Expression[]; kind: string } | undefined {
  const { callee, form } = call;
  if (form === 'element') return { keys: directiveKeys(call), kind: 'directive' };
  const keys = itemsOf(file, call.args[0]);
  if (form === 'pipe') return nameOf(callee) === 'translate' ? { keys, kind: 'pipe' } : undefined;
  if (providerOf(file, call, 'translateBlock')) return { keys, kind: 'directive' };
  if (callee.kind === 'member') {
    const isLookup = METHOD.test(callee.name) && isService(file, callee.object, 'TranslateService', /translat|i18n/i);
    return isLookup ? { keys, kind: 'service' } : undefined;
  }
  const isOwn =
    file.importOf(callee)?.source.includes('ngx-translate') && FUNCTION.test(importedName(file, callee) ?? '');
  return isOwn ? { keys, kind: 'marker' } : undefined;
}

/** The attribute's value, or else each text of the element. */
function directiveKeys(element: Call): Expression[] {
  const value = attributeOf(element, 'translate') ?? attributeOf(element, 'data-translate');
  if (value?.kind !== 'text') return value ? [value] : [];
  // `yes` and `no` are for the browser's own attribute of this name.
  if (value.value) return /^(?:yes|no)$/.test(value.value) ? [] : [value];
  return element.args;
}
