import { importedName, itemsOf, joinKey, lookupsAt, nameOf, textOf, writtenKeys } from '#api';
import type { Call, Expression, I18nPattern, I18nProject, KeyReference, Lookup, SourceFile } from '#api';
import { attributeOf, isService, providerOf, readCalls } from './components.js';
import { inScopes } from './transloco-scopes.js';

const METHOD = /^(?:translate|selectTranslate)(?:Object)?$/;
const FUNCTION = /^(?:marker|translate(?:Object)?(?:Signal)?)$/;

interface Use {
  key: Expression | undefined;
  kind: string;
  /** What is put before the key: a directive's prefix, or the scope given to a function. */
  prefixes?: KeyReference['key'][];
}

export const pattern: I18nPattern = {
  lookups: (file, project) => readCalls(file, project, (source, call) => lookupsOf(source, call, project)),
};

async function lookupsOf(file: SourceFile, call: Call, project: I18nProject): Promise<Lookup[]> {
  const use = useOf(file, call);
  if (!use) return [];
  const { prefixes = [''] } = use;
  const prefixed = (key: KeyReference['key']) =>
    prefixes.map((prefix) => ({ key: joinKey(prefix, prefix && '.', key) }));
  const lookups = itemsOf(file, use.key).flatMap((item) =>
    lookupsAt(file, item, { reason: `Transloco ${use.kind}` }, prefixed),
  );
  for (const lookup of lookups) {
    lookup.keys = (await Promise.all(lookup.keys.map(({ key }) => inScopes(project, key)))).flat();
  }
  return lookups;
}

function useOf(file: SourceFile, call: Call): Use | undefined {
  const { callee, form, args } = call;
  if (form === 'element') {
    const key = attributeOf(call, 'transloco');
    return key && textOf(file, key) !== '' ? { key, kind: 'directive' } : undefined;
  }
  if (form === 'pipe') return nameOf(callee) === 'transloco' ? { key: args[0], kind: 'pipe' } : undefined;
  const provider = providerOf(file, call, 'transloco');
  if (provider) return { key: args[0], kind: 'directive', prefixes: prefixesOf(file, provider) };
  const isLookup =
    callee.kind === 'member'
      ? METHOD.test(callee.name) && isService(file, callee.object, 'TranslocoService', /transl|i18n/i)
      : file.importOf(callee)?.source.includes('transloco') && FUNCTION.test(importedName(file, callee) ?? '');
  return isLookup ? { key: args[0], kind: 'service', prefixes: [scopeOf(textOf(file, args[2]))] } : undefined;
}

function prefixesOf(file: SourceFile, provider: Call): KeyReference['key'][] {
  const prefix = attributeOf(provider, 'translocoPrefix') ?? attributeOf(provider, 'translocoRead');
  const written = writtenKeys(file, prefix).map(({ key }) => key);
  return written.length > 0 ? written : [prefix ? [null] : ''];
}

/** The third argument is a language, a scope, or `scope/language`. */
function scopeOf(argument = ''): string {
  return argument.replace(/(?:^|\/)[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/, '');
}
