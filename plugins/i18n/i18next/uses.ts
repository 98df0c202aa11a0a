import { fieldOf, importedName, itemsOf, joinKey, nameOf, optionOf, originOf, textOf, writtenKeys } from '#api';
import type { Call, Expression, Field, SourceFile, WrittenKey } from '#api';
import { keyFromChildren } from './trans.js';

/** A place that would look keys up, if its function turns out to be i18next's. */
export interface Use {
  at: number;
  keys: WrittenKey[];
  /** Absent where i18next itself supplies the function. */
  translator?: Expression;
  option(name: string): Expression | undefined;
  hasDefault: boolean;
  reason: string;
}

export function usesOf(file: SourceFile, call: Call): Use[] {
  if (call.form === 'element') return [...transComponent(file, call), ...call.named.flatMap(dataAttribute)];
  const name = nameOf(call.callee) ?? '';
  const isPipe = call.form === 'pipe' && /^i18next(?:Cap|Eager)?$/.test(name);
  if (call.form !== 'call' && !isPipe) return [];
  const keys = itemsOf(file, call.args[0]).flatMap((item) => selectedKey(file, item) ?? writtenKeys(file, item));
  const option = (wanted: string) => optionOf(file, call, wanted);
  const isTest =
    name === 'exists' &&
    /^i18n/.test(String(originOf(file, call.callee).path.at(-2) ?? nameOf(originOf(file, call.callee).root)));
  const hasDefault = isTest || keys.length > 1 || Boolean(option('defaultValue') ?? textOf(file, call.args[1]));
  const translator = isPipe || isTest ? undefined : call.callee;
  return call.args[0] ? [{ at: call.args[0].start, keys, translator, option, hasDefault, reason: 'i18next' }] : [];
}

/** `($) => $.cart.title` */
function selectedKey(file: SourceFile, selector: Expression): WrittenKey | undefined {
  if (selector.kind !== 'lambda' || !selector.result) return undefined;
  const segments: (string | null)[] = [];
  let step = selector.result;
  while (step.kind === 'member' || (step.kind === 'call' && step.form === 'index')) {
    segments.unshift('.', step.kind === 'member' ? step.name : (textOf(file, step.args[0]) ?? null));
    step = step.kind === 'member' ? step.object : step.callee;
  }
  if (segments.length === 0 || nameOf(step) !== selector.parameters[0]) return undefined;
  return { start: selector.result.start, end: selector.result.end, key: joinKey(segments.slice(1)) };
}

function transComponent(file: SourceFile, element: Call): Use[] {
  if (!/^(?:Trans|I18next|i18next)$/.test(importedName(file, element.callee) ?? '')) return [];
  if (file.importOf(element.callee)?.source.startsWith('@lingui/')) return [];
  const attribute = (name: string) => element.named.find((field) => field.name === name)?.value;
  const option = (name: string) => attribute(name) ?? fieldOf(file, attribute('tOptions'), name);
  const written = attribute('i18nKey') ?? attribute('defaults');
  const text = written ? '' : keyFromChildren(file, element);
  const keys = text
    ? [{ start: element.start, end: element.end, key: text }]
    : itemsOf(file, written).flatMap((item) => selectedKey(file, item) ?? writtenKeys(file, item));
  const hasDefault = element.args.length > 0 || attribute('defaults') !== undefined;
  return [{ at: element.start, keys, translator: attribute('t'), option, hasDefault, reason: 'i18next <Trans>' }];
}

/** `data-i18n="[title]cart.hint;cart.title"` */
function dataAttribute({ name, value }: Field): Use[] {
  if (name !== 'data-i18n' || value.kind !== 'text') return [];
  const keys = value.value.split(';').map((part) => ({ ...value, key: part.replace(/^\s*\[[^\]]*\]/, '').trim() }));
  const spans = keys.filter(({ key }) => key).map(({ start, end, key }) => ({ start, end, key }));
  return [{ at: value.start, keys: spans, option: () => undefined, hasDefault: false, reason: 'i18next data-i18n' }];
}
