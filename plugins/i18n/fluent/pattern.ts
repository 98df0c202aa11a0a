import { dottedName, fieldOf, importedName, itemsOf, lookupsAt, nameOf } from '#api';
import type { Call, CatalogView, I18nPattern, Lookup, SourceFile } from '#api';

const COMPONENT = /^(?:Localized|FtlMsg)$/;
const ATTRIBUTE = /^(?:data-l10n-id|l10nId|ftlId)$/;
/** Names that only Fluent uses. */
const OWN_CALL = /^(?:fl!?|ftl(?:_lazy)?)$/;
/** Names that need a telling receiver, or an id that exists. */
const COMMON_CALL =
  /^(?:get_?(?:string|fragment|message|msg)|has_?message|format_?(?:values?|messages?)(?:_?sync)?|setAttributes|(?:try_)?lookup(?:_with_args)?|\$ta|tr?!)$/i;
const RECEIVER = /l10n|fluent|ftl|locali[sz]ation/i;
/** Their first argument is an element, a language or a loader. */
const ID_SECOND = /^(?:setAttributes|.*lookup.*|fl!?)$/;

export const pattern: I18nPattern = {
  lookups: (file, { catalog }) =>
    file.calls.flatMap((call) => (call.form === 'element' ? inElement(file, call) : inCall(file, call, catalog))),
};

function inElement(file: SourceFile, element: Call): Lookup[] {
  const isComponent = COMPONENT.test(importedName(file, element.callee) ?? '');
  return element.named
    .filter(({ name }) => ATTRIBUTE.test(name) || (isComponent && name === 'id'))
    .flatMap(({ name, value }) => lookupsAt(file, value, { reason: `Fluent ${isComponent ? '<Localized>' : name}` }));
}

function inCall(file: SourceFile, { callee, args }: Call, catalog: CatalogView): Lookup[] {
  const name = nameOf(callee) ?? '';
  const isOwn = OWN_CALL.test(name);
  if (!isOwn && !COMMON_CALL.test(name)) return [];
  const isSure = isOwn || RECEIVER.test(dottedName(callee) ?? '');
  const argument = args[ID_SECOND.test(name) && args[0]?.kind !== 'text' ? 1 : 0] ?? args[0];
  return itemsOf(file, argument)
    .flatMap((item) => lookupsAt(file, fieldOf(file, item, 'id') ?? item, { reason: `Fluent ${name}()` }))
    .filter(({ keys }) => isSure || keys.some(({ key }) => typeof key !== 'string' || catalog.has({ key })));
}
