import { dottedName, fieldOf, lookupsAt, nameOf, optionOf, writtenKeys } from '#api';
import type { Call, CatalogView, Expression, I18nPattern, Lookup, SourceFile } from '#api';
import { readTemplate } from './template.js';

const TRANSLATE = /^(?:[tT]|[tT]r|T[fn]|Tr(?:N|f|String|HTML)|i18n|(?:Must)?(?:[tT]ranslate|[lL]ocalize))$/;
const PRINT = /^(?:Sp|P|Fp)rintf$/;
const VERB = /%(?:\[\d+\])?[-+# 0-9.]{0,8}[a-zA-Z]/g;

export const go: I18nPattern = {
  lookups(file, { catalog }) {
    // The HTML language does not know Go's way to write a call.
    const calls = file.language === 'html' ? readTemplate(file.text).calls : file.calls;
    return calls.flatMap((call) => {
      const name = nameOf(call.callee) ?? '';
      if (call.form === 'new') return messageLookups(file, call);
      if (PRINT.test(name)) return printerLookups(file, catalog, call);
      return TRANSLATE.test(name) ? translateLookups(file, call) : [];
    });
  },
};

/** The key is the first string, since a language or a count may come before it. `TrN` takes two. */
function translateLookups(file: SourceFile, call: Call): Lookup[] {
  const isPlural = nameOf(call.callee) === 'TrN';
  const [first] = call.args;
  const candidates = call.args.slice(0, isPlural ? 4 : first && mayPrecedeKey(first) ? 2 : 1);
  const keys = candidates.filter(
    (argument) => writtenKeys(file, argument).length > 0 && !isLanguageTag(argument, call),
  );
  const reason = file.language === 'go' ? 'Go translation call' : 'Go template';
  return keys.slice(0, isPlural ? 2 : 1).flatMap((key) => lookupsAt(file, key, { reason }));
}

function mayPrecedeKey(argument: Expression): boolean {
  if (argument.kind === 'text') return /^[a-z]{2}(?:[-_][A-Z]{2})?$/.test(argument.value);
  return argument.kind !== 'template' && !/key|id$|msg|message/i.test(nameOf(argument) ?? '');
}

function isLanguageTag(argument: Expression, { args }: Call): boolean {
  return argument === args[0] && argument.kind === 'text' && args[1]?.kind === 'text' && mayPrecedeKey(argument);
}

/** go-i18n's `LocalizeConfig{MessageID: …}` and `Message{ID: …}`. */
function messageLookups(file: SourceFile, call: Call): Lookup[] {
  const type = dottedName(call.callee) ?? '';
  const reason = 'go-i18n message';
  if (type.endsWith('i18n.Message') || (type.endsWith('Message') && optionOf(file, call, 'Other'))) {
    return lookupsAt(file, optionOf(file, call, 'ID'), { reason, optional: true });
  }
  if (!type.endsWith('LocalizeConfig')) return [];
  const fallback = optionOf(file, call, 'DefaultMessage');
  const id = optionOf(file, call, 'MessageID') ?? fieldOf(file, fallback, 'ID');
  return lookupsAt(file, id, { reason, optional: fallback !== undefined });
}

/** The key is the format, which gotext writes with `{Name}` in place of each verb. */
function printerLookups(file: SourceFile, catalog: CatalogView, { callee, args }: Call): Lookup[] {
  if (callee.kind !== 'member' || !isPrinter(file, callee.object)) return [];
  return lookupsAt(
    file,
    args[callee.name === 'Fprintf' ? 1 : 0],
    { reason: 'x/text printer', optional: true },
    (format) => {
      if (typeof format !== 'string' || catalog.has({ key: format })) return [{ key: format }];
      const shape = format.replace(VERB, '{}').trim();
      const extracted = catalog.keysLike(shape).filter(({ key }) => key.replace(/\{\w+\}/g, '{}') === shape);
      return extracted.length > 0 ? extracted : [{ key: format }];
    },
  );
}

function isPrinter(file: SourceFile, expression: Expression): boolean {
  const value = file.bindingOf(expression)?.value ?? expression;
  if (value.kind === 'call' && nameOf(value) === 'NewPrinter') return true;
  return (
    /\bmessage\.Printer$/.test(file.bindingOf(expression)?.type ?? '') || /printer$/i.test(nameOf(expression) ?? '')
  );
}
