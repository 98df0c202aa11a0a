import { dottedName, lookupsAt, nameOf, originOf } from '#api';
import type { Call, CatalogView, I18nPattern, Lookup, Member, SourceFile } from '#api';
import { asGenerated } from './generated.js';

const ON_STRING = /^(?:tr|plural|trParams|trArgs|trPlural|i18n)$/;
const WITH_KEY = /^(?:tr|plural|translate|translatePlural|I18nText|I18nPlural)$/;
const ABOUT = { reason: 'Flutter translation' };

export const easyLocalization: I18nPattern = {
  lookups: (file, { catalog }) =>
    asGenerated(file) ?? [
      ...file.calls.flatMap((call) => callLookups(file, call)),
      ...file.members.flatMap((member) => memberLookups(file, catalog, member)),
    ],
  clues: ({ key }) => [{ texts: [key.replace(/\W/g, '_'), 'LocaleKeys'] }],
};

function callLookups(file: SourceFile, { callee, args }: Call): Lookup[] {
  if (!WITH_KEY.test(nameOf(callee) ?? '')) return [];
  const [first, second] = args;
  return lookupsAt(file, first && /^_?(?:context|ctx)$/.test(nameOf(first) ?? '') ? second : first, ABOUT);
}

function memberLookups(file: SourceFile, catalog: CatalogView, member: Member): Lookup[] {
  const { object, name, at: start, end } = member;
  if (ON_STRING.test(name)) {
    return lookupsAt(file, object.kind === 'call' && nameOf(object) === 'Text' ? object.args[0] : object, ABOUT);
  }
  if (dottedName(object) === 'LocaleKeys') {
    const keys = catalog.keysLike(name).filter(({ key }) => key.replace(/\W/g, '_') === name);
    return keys.length > 0 ? [{ start, end, keys, reason: 'LocaleKeys constant' }] : [];
  }
  const key = slangKey(file, member);
  return key && catalog.has({ key }) ? [{ start, end, keys: [{ key }], reason: 'slang getter' }] : [];
}

/** `t.a.b`, where `t` is slang's global, `context.t` or `Translations.of(context)`. */
function slangKey(file: SourceFile, member: Member): string | undefined {
  const { root, path, binding } = originOf(file, member);
  if (binding?.type === 'Translations' || (root.kind === 'call' && dottedName(root.callee) === 'Translations.of')) {
    return path.join('.');
  }
  if (root.kind !== 'name') return undefined;
  if (root.name === 't' && !binding) return path.join('.');
  return root.name === 'context' && path[0] === 't' ? path.slice(1).join('.') : undefined;
}
