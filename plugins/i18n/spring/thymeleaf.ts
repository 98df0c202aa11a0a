import type { Lookup } from '#api';
import { keysAt } from './expression.js';

const PLACE = new RegExp(
  [
    // Thymeleaf drops only the marks of a prototype-only comment, and all of a parser-level one.
    /<!--\/\*\//,
    /<!--\/\*[^]*?(?:\*\/-->|$)/,
    /<!--[^]*?(?:-->|$)/,
    /(?<=\s)(?:th:|data-th-|layout:)[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*')/,
    /\[[[(](?:(?!\[[[(]\s*[#$])[^]){0,1000}?[\])]\]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const MESSAGE = /#\{|#messages\.msg(\w*)\(/g;

/** Message expressions, in Thymeleaf's attributes and inlined in text. */
export function thymeleafLookups(text: string): Lookup[] {
  if (!text.includes('#{') && !text.includes('#messages')) return [];
  return [...text.matchAll(PLACE)].flatMap(({ 0: place, index: start }) => {
    if (place.startsWith('<!--')) return [];
    return [...place.matchAll(MESSAGE)].flatMap(({ 0: opening, 1: variant, index }) =>
      keysAt(place, index + opening.length, variant === undefined ? 'text' : 'variables').map(({ key, ...span }) => ({
        start: start + span.start,
        end: start + span.end,
        keys: [{ key }],
        reason: 'Thymeleaf message',
        optional: variant?.startsWith('OrNull'),
      })),
    );
  });
}
