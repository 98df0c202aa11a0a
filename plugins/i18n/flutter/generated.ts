import type { Lookup, SourceFile } from '#api';

const HEADER = /GENERATED CODE|DO NOT EDIT|Generated file/i;
/** How far into a file its generator leaves a mark. */
const HEADER_LENGTH = 300;
/** gen-l10n writes no header. */
const GEN_L10N = /intl\.Intl\.canonicalizedLocale\(|^\/\/\/ The translations for /m;

/** Generated code spells out every key and uses none. Undefined for any other file. */
export function asGenerated({ text }: SourceFile): Lookup[] | undefined {
  const isGenerated = HEADER.test(text.slice(0, HEADER_LENGTH)) || GEN_L10N.test(text);
  return isGenerated ? [{ start: 0, end: text.length, keys: [], reason: 'generated' }] : undefined;
}
