// The names that Xcode, SwiftGen and R.swift make of keys.
import { dottedName, type CatalogView, type Clue, type Expression, type I18nProject } from '#api';
import type { KeyReference, Lookup, SourceFile } from '#api';
import { DEFAULT_TABLE } from './keys.js';
import { keyArgumentOf } from './swift.js';

const KNOWN_ROOT = /^(?:L10n|R\.string|LocalizedStringResource)\.(.+)$/;
/** Where a generator is set up, its type may have one of these names too. */
const CUSTOM_ROOT = /^(?:\w*Strings|Loc\w*|L)\.(.+)$/;
const GENERATOR_SETTINGS = /(?:^|\/)(?:\.?swiftgen\.ya?ml|Project\.swift)$/;

export function symbolLookups(file: SourceFile, project: I18nProject): Lookup[] {
  const implicit = new Set(file.calls.map(keyArgumentOf).map((key) => (key?.kind === 'call' ? key.callee : key)));
  const objects = new Set(file.members.map(({ object }) => object));
  let hasGenerator: boolean | undefined;
  const symbolOf = (expression: Expression) => {
    const name = dottedName(expression) ?? '';
    const custom = CUSTOM_ROOT.exec(name)?.[1];
    if (custom) hasGenerator ??= project.paths.some((path) => GENERATOR_SETTINGS.test(path));
    const written = implicit.has(expression)
      ? /^\.([\w.]+)$/.exec(file.text.slice(expression.start, expression.end))
      : null;
    return KNOWN_ROOT.exec(name)?.[1] ?? written?.[1] ?? (hasGenerator ? custom : undefined);
  };
  return file.members.flatMap((member) => {
    // `L10n.Settings` in `L10n.Settings.title` is a group, whether or not a key has that name.
    const symbol = objects.has(member) && /^[A-Z]/.test(member.name) ? undefined : symbolOf(member);
    const keys = symbol ? keysOf(project.catalog, symbol) : [];
    return keys.length > 0 ? [{ start: member.at, end: member.end, keys, reason: 'generated symbol' }] : [];
  });
}

/** A symbol starts with the name of its table if there are several. */
function keysOf(catalog: CatalogView, symbol: string): KeyReference[] {
  const [first = '', ...rest] = symbol.split('.');
  const inTable = (rest.length > 0 ? catalog.keysLike(rest.join('.')) : []).filter(
    ({ namespace }) => namespace?.replace(/[\W_]/g, '').toLowerCase() === first.toLowerCase(),
  );
  const anywhere = inTable.length > 0 ? inTable : catalog.keysLike(symbol);
  const inDefault = anywhere.filter(({ namespace }) => namespace === DEFAULT_TABLE);
  const keys = inDefault.length > 0 ? inDefault : anywhere;
  return keys.map((name) => ({ ...name, confidence: keys.length > 1 ? 'possible' : 'certain' }));
}

export function symbolClues(key: string): Clue[] {
  const bare = key.replace(/%(?:\d\$)?(?:\(\w+\))?l{0,2}[@duf]/g, '');
  const [last = '', parent] = bare.split('.').filter(Boolean).reverse();
  const symbols = [`.${camelCase(bare)}`, `.${camelCase(bare, /\W+/)}`];
  if (parent) symbols.push(`${camelCase(parent).slice(1)}.${camelCase(last)}`);
  return [...new Set(symbols)]
    .filter((symbol) => symbol.length > 1)
    .map((symbol) => ({ texts: [symbol], path: /\.swift$/ }));
}

function camelCase(text: string, separator = /[\W_]+/): string {
  const words = text.split(separator).filter(Boolean);
  const plain = words.map((word) => (/[a-z]/.test(text) ? word : word.toLowerCase()));
  const joined = plain.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
}
