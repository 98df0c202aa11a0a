import { nameOf, optionOf, writtenKeys } from '#api';
import type { Call, Expression, SourceFile, WrittenKey } from '#api';
import { dotted, type Key } from './keys.js';
import { receiverOf } from './ruby.js';

const CONVERSION = /^(?:to_sym|to_s|intern|freeze|with_indifferent_access)$/;

/** The keys that an argument names. One that is computed is all hole. */
export function keysIn(file: SourceFile, argument: Expression | undefined): WrittenKey[] {
  const value = unconverted(file, argument);
  if (!argument || !value) return [];
  const parts = value.kind === 'list' ? value.items : value.kind === 'choice' ? value.options : [value];
  return parts.flatMap((part) => {
    const written = writtenKeys(file, unconverted(file, part));
    return written.length > 0 ? written : [{ start: argument.start, end: argument.end, key: [null] }];
  });
}

/** The value behind variables, and behind `to_sym` and the like. */
export function unconverted(file: SourceFile, expression: Expression | undefined): Expression | undefined {
  const value = expression && file.valueOf(expression);
  const receiver = value && CONVERSION.test(nameOf(value) ?? '') && receiverOf(value);
  return receiver ? file.valueOf(receiver) : value;
}

/** In `default:` and `format:`, a symbol is a key and a string is the text itself. */
export function symbolsIn(file: SourceFile, option: Expression | undefined): WrittenKey[] {
  const value = option && file.valueOf(option);
  return (value?.kind === 'list' ? value.items : [value])
    .flatMap((item) => writtenKeys(file, item))
    .filter(({ start }) => file.text[start] === ':' || file.text.startsWith('%i', value?.start));
}

export function scopesOf(file: SourceFile, scope: Expression): Key[] {
  const value = unconverted(file, scope);
  if (value?.kind !== 'list') return keysIn(file, scope).map(({ key }) => key);
  const segments = value.items.map((item) => {
    const [only, other] = keysIn(file, item);
    return only && !other ? only.key : null;
  });
  return [dotted(...segments)];
}

/** The value of `scope:`, also where that is short for `scope: scope`, or calls a method that is only a literal. */
export function scopeOption(file: SourceFile, call: Call): Expression | undefined {
  const value = optionOf(file, call, 'scope');
  if (!value) return undefined;
  const { start, end } = value;
  if (start === end) return literalOfMethod(file, 'scope') ?? { kind: 'name', name: 'scope', start, end };
  return (value.kind === 'call' && value.callee.kind === 'name' && literalOfMethod(file, value.callee.name)) || value;
}

function literalOfMethod({ definitions, strings, text }: SourceFile, name: string): Expression | undefined {
  const [method, namesake] = definitions.filter((definition) => definition.name === name);
  const literal = method && !namesake ? strings.find(({ start }) => start === method.bodyStart) : undefined;
  return literal && /^[\s;]*(?:end)?$/.test(text.slice(literal.end, method?.end)) ? literal : undefined;
}
