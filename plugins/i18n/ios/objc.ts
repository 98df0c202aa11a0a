import type { Lookup, SourceFile, Template, Text } from '#api';
import { DEFAULT_TABLE } from './keys.js';

const MACRO = /\b(?:NSLocalizedString(FromTable\w*|WithDefaultValue)?\s*\(|localizedStringForKey:)\s*@$/;
const LOOK_BACK = 160;

export function objcLookups({ text, strings }: SourceFile): Lookup[] {
  return strings.flatMap((string, index) => {
    const { start, end } = string;
    const macro = MACRO.exec(text.slice(Math.max(0, start - LOOK_BACK), start));
    if (!macro || string.kind !== 'text') return [];
    const isMessage = !macro[0].startsWith('NS');
    const rest = text.slice(end, end + LOOK_BACK);
    const namespace = isMessage
      ? tableOfMessage(rest)
      : macro[1]
        ? tableOfMacro(rest, strings[index + 1])
        : DEFAULT_TABLE;
    const optional = macro[1] === 'WithDefaultValue';
    return [{ start, end, keys: [{ key: string.value, namespace }], reason: 'NSLocalizedString', optional }];
  });
}

/** The table is the second argument. */
function tableOfMacro(rest: string, next: Text | Template | undefined): string | undefined {
  if (/^\s*,\s*nil\b/.test(rest)) return DEFAULT_TABLE;
  return /^\s*,\s*@"/.test(rest) && next?.kind === 'text' ? next.value : undefined;
}

function tableOfMessage(rest: string): string | undefined {
  const [written, name] = /\btable:\s*(?:nil|@"([^"]+)")/.exec(rest.split(']', 1)[0] ?? '') ?? [];
  return written && (name ?? DEFAULT_TABLE);
}
