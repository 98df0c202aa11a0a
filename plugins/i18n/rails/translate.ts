import { joinKey, nameOf, optionOf, writtenKeys } from '#api';
import type { Call, Expression, I18nProject, KeyReference, Lookup, SourceFile, WrittenKey } from '#api';
import { dotted, exists, reference, type Key } from './keys.js';
import type { LazyKeys } from './lazy.js';
import { callsNamed, constantPath, contains, isOnSelf, receiverOf } from './ruby.js';

const TRANSLATE = /^(?:t|translate)!?$/;
const VIEW = /^@?(?:h|helpers|view|view_context|template|context|controller)$/;
const CONVERSION = /^(?:to_sym|to_s|intern|freeze|with_indifferent_access)$/;

/** What the receiver of a call adds to its key. */
interface Translator {
  /** It knows the template or action in hand, and so what a leading dot means. */
  isLazy?: boolean;
  isDoubtful?: boolean;
  scopes: Key[];
  reason: string;
}

/** Calls of `t` and its kin. */
export async function translateLookups(file: SourceFile, project: I18nProject, lazy: LazyKeys): Promise<Lookup[]> {
  const lookups = [...subtreeLookups(file), ...formatLookups(file)];
  const optionBlocks = callsNamed(file, /^with_options$/);
  for (const call of file.calls) {
    const translator = translatorOf(file, call, optionBlocks);
    if (!translator) continue;
    const scope = optionOf(file, call, 'scope');
    const scopes = scope ? scopesOf(file, scope) : translator.scopes;
    const fallback = optionOf(file, call, 'default');

    const lookupOf = async ({ key, start, end }: WrittenKey, isDoubtful = translator.isDoubtful): Promise<Lookup> => {
      const isLazy = translator.isLazy && (typeof key === 'string' ? key : key[0])?.startsWith('.');
      const keys = isLazy
        ? await lazy.resolve(call, key, scopes)
        : scopes.map((prefix) => reference(dotted(prefix, key)));
      return {
        start,
        end,
        keys: keys.filter(hasWords).map((found) => (isDoubtful ? { ...found, confidence: 'possible' } : found)),
        reason: isLazy ? 'Rails lazy lookup' : scope ? 'I18n lookup with scope' : translator.reason,
        optional: fallback !== undefined,
      };
    };

    const own = await Promise.all(keysIn(file, call.args[0]).map((written) => lookupOf(written)));
    lookups.push(...own.filter(({ keys }) => keys.length > 0));
    const isMissing = own.every(({ keys }) =>
      keys.every(({ key }) => typeof key === 'string' && !exists(project, key)),
    );
    for (const written of defaultKeys(file, fallback)) {
      const lookup = await lookupOf(written, translator.isDoubtful || !isMissing);
      lookups.push({ ...lookup, reason: 'default of an I18n lookup' });
    }
  }
  return lookups;
}

function translatorOf(file: SourceFile, call: Call, optionBlocks: Call[]): Translator | undefined {
  const name = nameOf(call) ?? '';
  const receiver = receiverOf(call);
  const receiverName = (receiver && nameOf(receiver)?.replace(/^::/, '')) ?? '';
  // The `l` of Rails takes a date, so one that is given a key is the project's own.
  if (name === 'l' && receiverName !== 'I18n' && writtenKeys(file, unconverted(file, call.args[0])).length > 0) {
    return { scopes: [''], reason: 'l(:key) helper' };
  }
  if (!TRANSLATE.test(name)) return undefined;

  const options = optionsCallOf(file, call, optionBlocks);
  const scope = options && optionOf(file, options, 'scope');
  if (scope) return { scopes: scopesOf(file, scope), isLazy: isOnSelf(options), reason: 'I18n with_options scope' };
  if (options || receiverName === 'I18n') return { scopes: [''], reason: 'I18n lookup' };
  if (!receiver || isOnSelf(call) || VIEW.test(receiverName))
    return { scopes: [''], isLazy: true, reason: 'I18n lookup' };

  const subtree = subtreeOf(file, receiver);
  if (subtree) return { scopes: [subtree], reason: 'cached namespace' };
  // An engine's own `t`, such as `Shop.t`, tends to look under the engine's name.
  const engine = constantPath(receiver)?.replaceAll('/', '.');
  return { scopes: engine ? ['', engine] : [''], isDoubtful: true, reason: `${name} on an unknown receiver` };
}

/** The `with_options` that gave this call its receiver. */
function optionsCallOf(file: SourceFile, call: Call, optionBlocks: Call[]): Call | undefined {
  const receiver = receiverOf(call);
  const value = receiver && file.valueOf(receiver);
  const parameter = receiver && nameOf(receiver);
  return optionBlocks.findLast(
    (candidate) =>
      candidate === value ||
      candidate.args.some(
        (block) => block.kind === 'lambda' && contains(block, call) && block.parameters[0] === parameter,
      ),
  );
}

/** The keys that an argument names. One that is computed is all hole. */
function keysIn(file: SourceFile, argument: Expression | undefined): WrittenKey[] {
  const value = unconverted(file, argument);
  if (!argument || !value) return [];
  const parts = value.kind === 'list' ? value.items : value.kind === 'choice' ? value.options : [value];
  return parts.flatMap((part) => {
    const written = writtenKeys(file, unconverted(file, part));
    return written.length > 0 ? written : [{ start: argument.start, end: argument.end, key: [null] }];
  });
}

function unconverted(file: SourceFile, expression: Expression | undefined): Expression | undefined {
  const value = expression && file.valueOf(expression);
  const receiver = value && CONVERSION.test(nameOf(value) ?? '') && receiverOf(value);
  return receiver ? file.valueOf(receiver) : value;
}

/** Among defaults, a symbol is a key and a string is the text itself. */
function defaultKeys(file: SourceFile, fallback: Expression | undefined): WrittenKey[] {
  const value = fallback && file.valueOf(fallback);
  return (value?.kind === 'list' ? value.items : [value])
    .flatMap((item) => writtenKeys(file, item))
    .filter(({ start }) => file.text[start] === ':' || file.text.startsWith('%i', value?.start));
}

function scopesOf(file: SourceFile, scope: Expression): Key[] {
  const value = unconverted(file, scope);
  if (value?.kind !== 'list') return keysIn(file, scope).map(({ key }) => key);
  const segments = value.items.map((item) => {
    const [only, other] = keysIn(file, item);
    return only && !other ? only.key : null;
  });
  return [dotted(...segments)];
}

/** The key of the hash that an expression holds: `I18n.t('invoice')`, or a part of that. */
function subtreeOf(file: SourceFile, expression: Expression, depth = 0): Key | undefined {
  const value = unconverted(file, expression);
  if (!value || depth > 8) return undefined;
  if (value.kind === 'call' && TRANSLATE.test(nameOf(value) ?? '')) {
    const [written] = writtenKeys(file, value.args[0]);
    const scope = optionOf(file, value, 'scope');
    const isFull = typeof written?.key === 'string' && !written.key.startsWith('.');
    return isFull ? dotted(...(scope ? scopesOf(file, scope).slice(0, 1) : []), written.key) : undefined;
  }
  const receiver = receiverOf(value);
  const parent = receiver && subtreeOf(file, receiver, depth + 1);
  return parent && dotted(parent, nameOf(value) ?? null);
}

/** `labels[:add_new]`, where `labels` holds a part of the catalog. */
function subtreeLookups(file: SourceFile): Lookup[] {
  return file.members.flatMap((member) => {
    const parent = file.text[member.end - 1] === ']' && subtreeOf(file, member.object);
    if (!parent) return [];
    const keys = [reference(dotted(parent, member.name))];
    return [{ start: member.at, end: member.end, keys, reason: 'cached namespace', optional: true }];
  });
}

/** `l(time, format: :short)`; whether it is a date or a time shows only at run time. */
function formatLookups(file: SourceFile): Lookup[] {
  return callsNamed(file, /^(?:l|localize)$/)
    .flatMap((call) => defaultKeys(file, optionOf(file, call, 'format')))
    .map(({ key, start, end }) => {
      const keys = ['date', 'time'].map((type) => reference(joinKey(`${type}.formats.`, key), 'possible'));
      return { start, end, keys, reason: 'date or time format', optional: true };
    });
}

function hasWords({ key }: KeyReference): boolean {
  return [key].flat().some((part) => part !== null && /[^.]/.test(part));
}
