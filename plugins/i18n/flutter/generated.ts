import type { Lookup, SourceFile } from '#api';

const HEADER = /GENERATED CODE|DO NOT EDIT|Generated file/i;
/** gen-l10n writes no header. */
const GEN_L10N = /intl\.Intl\.canonicalizedLocale\(|^\/\/\/ The translations for /m;

/** Generated code spells out every key and uses none. Undefined for any other file. */
export function asGenerated({ text }: SourceFile): Lookup[] | undefined {
  const isGenerated = HEADER.test(text.slice(0, 300)) || GEN_L10N.test(text);
  return isGenerated ? [{ start: 0, end: text.length, keys: [], reason: 'generated' }] : undefined;
}
