import { dottedName, lookupsAt, nameOf, textOf } from '#api';
import type { Call, CatalogView, Expression, Lookup, Member, SourceFile } from '#api';
import { DEFAULT_TABLE, literalLookups } from './keys.js';

const VIEW =
  /^(?:SwiftUI\.)?(?:Text|Button|Label|Toggle|(?:Text|Secure)Field|(?:Date|MultiDate|Color|Photos)?Picker|Section|(?:Navigation|Share)?Link|(?:Command)?Menu|MenuBarExtra|Stepper|ProgressView|GroupBox|(?:Disclosure|Control|Window)Group|Window|LabeledContent|ContentUnavailableView|Tab|TabSection|TableColumn|IntentDescription|IntentDialog)$/;
const MODIFIER =
  /^(?:navigation(?:BarTitle|Title|Subtitle)|alert|confirmationDialog|help|badge|accessibility(?:Label|Hint|Value|CustomContent|Rotor)|configurationDisplayName|description)$/;
const KEY_TYPE = /^(?:LocalizedString(?:Key|Resource)|LocalizationValue)$/;
/** Labels of arguments that are keys, by the function that takes them. */
const KEY_LABELS = new Map([
  ['String', 'localized'],
  ['AttributedString', 'localized'],
  ['init', 'localized'],
  ['result', 'dialog'],
  ['searchable', 'prompt'],
  ['accessibilityAction', 'named'],
]);
/** A project's own extension of `String`; those that Foundation has compare or change case. */
const OWN_EXTENSION = /^(?:locali[sz]e(?!d(?:Lower|Upper|Capital|Case|Compare|Standard))\w*|l10n|i18n)$/;

export function swiftLookups(file: SourceFile, catalog: CatalogView): Lookup[] {
  const callsByCallee = new Map(file.calls.map((call) => [call.callee, call]));
  return [
    ...file.calls.flatMap((call) => callLookups(file, catalog, call)),
    ...file.members.flatMap((member) => extensionLookups(file, catalog, member, callsByCallee.get(member))),
  ];
}

/** The argument of a call that Swift or SwiftUI takes for a key when it is a literal. */
export function keyArgumentOf(call: Call): Expression | undefined {
  const name = nameOf(call.callee) ?? '';
  const label = KEY_LABELS.get(name);
  if (label) return labelled(call, label);
  if (KEY_TYPE.test(name)) return call.args[0] ?? labelled(call, 'stringLiteral');
  const takesKey = VIEW.test(dottedName(call.callee) ?? '') || (call.callee.kind === 'member' && MODIFIER.test(name));
  return takesKey ? call.args[0] : undefined;
}

function callLookups(file: SourceFile, catalog: CatalogView, call: Call): Lookup[] {
  const name = nameOf(call.callee) ?? '';
  const verbatim = labelled(call, 'verbatim');
  if (verbatim?.kind === 'text') return [{ start: verbatim.start, end: verbatim.end, keys: [], reason: 'verbatim' }];

  const argument = keyArgumentOf(call);
  const isTyped = KEY_TYPE.test(name);
  const plain =
    name === 'NSLocalizedString' ? call.args[0] : name.startsWith('localized') ? labelled(call, 'forKey') : undefined;
  if (!argument && !plain) return [];
  const table = tableOf(file, call);
  const reason =
    isTyped || plain ? name : KEY_LABELS.get(name) === 'localized' ? 'String(localized:)' : `SwiftUI ${name}`;
  const literals = literalLookups({ file, catalog, table, reason }, argument);
  if (literals.length > 0 || !(plain || isTyped)) return literals;
  // These take any string, so a variable or a sum can hold the key.
  const optional = Boolean(textOf(file, labelled(call, 'value')));
  const lookups = lookupsAt(file, plain ?? argument, { reason, optional }, (key) => [{ key, namespace: table }]);
  const notes = [labelled(call, 'comment'), labelled(call, 'value')].filter((note) => note?.kind === 'text');
  return [...lookups, ...notes.map(({ start, end }) => ({ start, end, keys: [], reason: 'a note on the key' }))];
}

function extensionLookups(file: SourceFile, catalog: CatalogView, member: Member, call: Call | undefined): Lookup[] {
  if (!OWN_EXTENSION.test(member.name)) return [];
  const table = call ? tableOf(file, call) : DEFAULT_TABLE;
  return lookupsAt(file, member.object, { reason: `.${member.name} on a string` }, (key) => {
    // The extension may have a table of its own.
    const isElsewhere = table === DEFAULT_TABLE && typeof key === 'string' && !catalog.has({ key, namespace: table });
    return [{ key, namespace: isElsewhere ? undefined : table }];
  });
}

function tableOf(file: SourceFile, call: Call): string | undefined {
  const table = labelled(call, 'tableName') ?? labelled(call, 'table');
  if (!table || file.text.slice(table.start, table.end) === 'nil') return DEFAULT_TABLE;
  const name = textOf(file, table);
  return name === '' ? DEFAULT_TABLE : name;
}

function labelled(call: Call, label: string): Expression | undefined {
  return call.named.find(({ name }) => name === label)?.value;
}
