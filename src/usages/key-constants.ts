import { type Clue, type Expression, nameOf, type SourceFile } from '#api';
import type { FoundLookup } from './lookups.js';
import { isFunction } from './wrappers.js';

/** A name that a project gives to a key, so that its other files need not spell the key. */
export interface KeyConstant {
  key: string;
  name: string;
  /** The object, class or enum that has it; absent for one that is imported by itself. */
  holder?: string;
}

const NAME_BEFORE = /([A-Za-z_]\w+)["']?(?: *: *\w+)? *(?:=>|[:=])\s*$/;
const IN_CAPITALS = /^[A-Z][A-Z\d_]+$/;

/** The constant whose value a key is. `label: 'menu.save'` is none: its name must be a constant's, or echo the key. */
export function constantAt(file: SourceFile, { start, keys: [reference] }: FoundLookup): KeyConstant | undefined {
  const key = reference?.key;
  const name = NAME_BEFORE.exec(file.text.slice(Math.max(0, start - 100), start))?.[1];
  if (typeof key !== 'string' || name === undefined) return undefined;
  if (!IN_CAPITALS.test(name) && !lettersOf(key).endsWith(lettersOf(name))) return undefined;
  const around = file.enclosing(start).filter(({ kind }) => kind !== 'constant');
  if (around.some(isFunction)) return undefined;
  const holders = file.bindings.map((binding) => holderIn(binding.name, binding.value, start));
  return { key, name, holder: holders.find(Boolean) ?? around[0]?.name };
}

export function clueTo({ name, holder }: KeyConstant): Clue {
  return { texts: holder === undefined ? [name] : [name, holder] };
}

/** Where a file names a constant. Its holder is known only by name, so these are never certain. */
export function usesOf({ key, name, holder }: KeyConstant, file: SourceFile): FoundLookup[] {
  const members = file.members.filter((member) => member.name === name && nameOf(member.object) === holder);
  const imported = file.calls
    .flatMap(({ args, named }) => [...args, ...named.map(({ value }) => value)])
    .filter((argument) => argument.kind === 'name' && file.importOf(argument)?.imported === name);
  const reason = `${holder === undefined ? name : `${holder}.${name}`} holds the key`;
  return [...(holder === undefined ? [] : members), ...imported].map(({ start, end }) => ({
    start,
    end,
    keys: [{ key, confidence: 'possible' }],
    reason,
  }));
}

/** The name of the object literal, in or below `value`, that has the string at `start` as a field. */
function holderIn(name: string, value: Expression | undefined, start: number): string | undefined {
  if (!value || start < value.start || value.end <= start) return undefined;
  // As in `Object.freeze({ … })`.
  if (value.kind === 'call') return holderIn(name, value.args[0], start);
  if (value.kind !== 'fields') return undefined;
  if (value.fields.some((field) => field.value.start === start)) return name;
  return value.fields.map((field) => holderIn(field.name, field.value, start)).find(Boolean);
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d]/g, '');
}
