import {
  type Call,
  type Clue,
  dottedName,
  type I18nPattern,
  joinKey,
  type Lookup,
  nameOf,
  optionOf,
  type SourceFile,
  writtenKeys,
} from '#api';
import type { Helper } from '../schema.js';

/** Finds the calls of functions that the configuration names. */
export function helperPattern(written: readonly (string | Helper)[]): I18nPattern {
  const helpers = written.map((helper) => (typeof helper === 'string' ? { name: helper } : helper));
  return {
    lookups: (file) => helpers.flatMap((helper) => lookupsOf(helper, file)),
    clues: ({ key }) => helpers.flatMap((helper) => cluesOf(helper, key)),
  };
}

function lookupsOf(helper: Helper, file: SourceFile): Lookup[] {
  const { name, argument = 1, prefix = '', namespace } = helper;
  const dotted = name.replace(/::|->/g, '.');
  return file.calls
    .filter((call) => isCallOf(dotted, call, file))
    .flatMap((call) =>
      writtenKeys(file, typeof argument === 'number' ? call.args[argument - 1] : optionOf(file, call, argument)),
    )
    .map(({ start, end, key }) => ({
      start,
      end,
      keys: [{ key: joinKey(prefix, key), namespace }],
      reason: `${name} is a configured helper`,
    }));
}

function isCallOf(name: string, { callee }: Call, file: SourceFile): boolean {
  if (!name.includes('.')) return nameOf(callee) === name || file.importOf(callee)?.imported === name;
  return `.${dottedName(callee)}`.endsWith(`.${name}`);
}

/** A file that uses a helper with a prefix spells only the rest of the key. */
function cluesOf({ prefix }: Helper, key: string): Clue[] {
  return prefix && key.startsWith(prefix) && key !== prefix ? [{ texts: [key.slice(prefix.length)] }] : [];
}
