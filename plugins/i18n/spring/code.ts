import { joinKey, nameOf, optionOf, textOf, writtenKeys } from '#api';
import type { Call, Expression, I18nProject, KeyReference, Lookup, SourceFile, Text } from '#api';

const BUNDLE_NAME = /bundle|messages?$|resources?$|i18n|l10n|labels$|strings$|texts$|^rb$/i;
const CONSTRAINT_BUNDLE = 'ValidationMessages';
const BUILT_IN_MESSAGE = /^(?:javax|jakarta|org\.hibernate)\./;

/** For each method that records an error, where it takes the field and the code. */
const REJECTIONS = new Map<string, { field?: number; code: number }>([
  ['reject', { code: 0 }],
  ['rejectValue', { field: 0, code: 1 }],
  ['rejectIfEmpty', { field: 1, code: 2 }],
  ['rejectIfEmptyOrWhitespace', { field: 1, code: 2 }],
]);

/** Lookups in Java and Kotlin. */
export function codeLookups(file: SourceFile, project: I18nProject): Lookup[] {
  const constraintMessages = new Set(
    file.calls.filter(({ form }) => form === 'annotation').map((call) => optionOf(file, call, 'message')),
  );
  return [
    ...file.calls.flatMap((call) => [...messageLookups(file, project, call), ...errorLookups(file, project, call)]),
    ...constraintCodeLookups(file, project),
    ...file.strings.flatMap((string) => {
      const isTemplate =
        string.kind === 'text' && (constraintMessages.has(string) || /^\{[\w-]+\.[\w.-]+\}$/.test(string.value));
      return isTemplate ? constraintLookups(file, project, string) : [];
    }),
  ];
}

function messageLookups(file: SourceFile, project: I18nProject, call: Call): Lookup[] {
  const name = nameOf(call);
  const receiver = call.callee.kind === 'member' ? call.callee.object : undefined;
  const isBundle = name === 'getString' && receiver !== undefined && holdsBundle(file, receiver);
  if (!isBundle && name !== 'getMessage' && name !== 'DefaultMessageSourceResolvable') return [];
  const bundle = receiver && bundleName(file, receiver);
  const namespace = bundle && project.catalog.namespaces.includes(bundle) ? bundle : undefined;
  const optional = call.args.length === 4 || textOf(file, call.args[1]) !== undefined;
  const reason = isBundle ? 'resource bundle' : 'Spring message source';
  return writtenKeys(file, call.args[0]).map(({ key, ...span }) => ({
    ...span,
    keys: [{ key, namespace }],
    reason,
    optional,
  }));
}

/** `getString` is also what JSON objects and result sets have. */
function holdsBundle(file: SourceFile, receiver: Expression): boolean {
  const type = file.bindingOf(receiver)?.type;
  if (nameOf(file.valueOf(receiver)) === 'getBundle') return true;
  return type && type !== 'var' ? /ResourceBundle|Messages/.test(type) : BUNDLE_NAME.test(nameOf(receiver) ?? '');
}

function bundleName(file: SourceFile, receiver: Expression): string | undefined {
  const value = file.valueOf(receiver);
  if (value.kind !== 'call' || nameOf(value) !== 'getBundle') return undefined;
  return textOf(file, value.args[0])?.split(/[./]/).at(-1);
}

/** Spring tries `code.object.field`, `code.field`, `code.type` and `code` in turn. */
function errorLookups(file: SourceFile, project: I18nProject, call: Call): Lookup[] {
  const places = REJECTIONS.get(nameOf(call) ?? '');
  if (!places || call.callee.kind !== 'member') return [];
  const field = places.field === undefined ? undefined : textOf(file, call.args[places.field]);
  const fieldSpans = field ? writtenKeys(file, call.args[places.field ?? 0]) : [];
  const codes = writtenKeys(file, call.args[places.code]).map(({ key: code, ...span }): Lookup => {
    const ofField = joinKey(code, `.${field}`);
    const hasOwn = field !== undefined && typeof ofField === 'string' && project.catalog.has({ key: ofField });
    const keys: KeyReference[] = [
      { key: joinKey(code, '.', null, field ? `.${field}` : '') },
      { key: hasOwn ? ofField : code },
    ];
    return { ...span, keys, reason: 'Spring error code', optional: call.args.length > places.code + 1 };
  });
  return [...codes, ...fieldSpans.map(({ start, end }) => ({ start, end, keys: [], reason: 'name of a field' }))];
}

/** In a constraint's message, `{min}` is an attribute of the constraint unless a bundle has it. */
function constraintLookups(file: SourceFile, project: I18nProject, { value, start, end }: Text): Lookup[] {
  const written = file.text.slice(start, end);
  return [...value.matchAll(/(?<![$\\])\{([\w.-]+)\}/g)].flatMap(([, key = '']) => {
    if (!key.includes('.') && !project.catalog.has({ key })) return [];
    const namespace = project.catalog.has({ key, namespace: CONSTRAINT_BUNDLE }) ? CONSTRAINT_BUNDLE : undefined;
    const at = start + Math.max(0, written.indexOf(key));
    return [
      {
        start: at,
        end: at + key.length,
        keys: [{ key, namespace }],
        reason: 'constraint message',
        optional: BUILT_IN_MESSAGE.test(key),
      },
    ];
  });
}

/** A constraint that fails is an error whose code is its name: `Size.owner.name`, `Size.name`, `Size`. */
function constraintCodeLookups(file: SourceFile, project: I18nProject): Lookup[] {
  if (!file.imports.some(({ source }) => /valid/i.test(source))) return [];
  const fields = file.bindings.filter(({ kind }) => kind === 'field');
  return file.calls.flatMap((call) => {
    const code = call.form === 'annotation' ? nameOf(call) : undefined;
    const field = code && fields.find(({ at }) => at >= call.end);
    if (!field || /[;{]/.test(file.text.slice(call.end, field.at).replace(/"[^"\n]*"/g, ''))) return [];
    const general = [`${code}.${field.name}`, code].filter((key) => project.catalog.has({ key })).slice(0, 1);
    const keys = [[`${code}.`, null, `.${field.name}`], ...general].map((key): KeyReference => ({
      key,
      confidence: 'possible',
    }));
    return [{ start: call.callee.start, end: call.callee.end, keys, reason: 'code of a constraint', optional: true }];
  });
}
