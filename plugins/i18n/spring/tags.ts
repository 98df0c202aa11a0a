import type { Lookup, SourceFile, WrittenKey } from '#api';
import { hasText, interpolated, keysAt } from './expression.js';

const MESSAGE_TAG = /<[\w-]+:message\s(?:[^<>"']|"[^"]*"|'[^']*'){0,500}?\b(?:code|key)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const MESSAGE_MACRO = /<@(?:spring|s)\.message\w*\s+(?:code\s*=\s*)?(?=["'])|\b(?:msg|getMessage)\(\s*(?=["'])/g;

/** `<spring:message code>` and `<fmt:message key>` in JSP, and their counterparts in FreeMarker. */
export function tagLookups({ text, comments }: SourceFile): Lookup[] {
  const tags = [...text.matchAll(MESSAGE_TAG)].map(({ 0: tag, 1: double, 2: single, index }): WrittenKey => {
    const written = double ?? single ?? '';
    const end = index + tag.length;
    return { start: end - written.length - 2, end, key: interpolated(written) };
  });
  const macros = [...text.matchAll(MESSAGE_MACRO)].flatMap(({ 0: opening, index }) => {
    const start = index + opening.length;
    if (!opening.startsWith('<')) return keysAt(text, start, 'variables');
    // The arguments of a macro are separated by spaces, and end with the tag.
    const first = /^(?:"[^"]*"|'[^']*'|\s*\+\s*[\w.]*)+/.exec(text.slice(start, start + 400))?.[0] ?? '';
    return keysAt(text.slice(0, start + first.length), start, 'variables');
  });
  return [...tags, ...macros]
    .filter((key) => hasText(key) && !comments.some(({ start, end }) => start <= key.start && key.start < end))
    .map(({ key, ...span }) => ({ ...span, keys: [{ key }], reason: 'message tag' }));
}
