import type { Language } from '#api';
import { isOpener } from './brackets.js';
import { Outline } from './outline.js';

export const slim: Language = { template: (text) => new Outline(text).read(readLine) };

const FILTER = /(?:ruby|erb|javascript|css|markdown|textile|rdoc|coffee|less|s[ac]ss)(?: [^:\r\n]*)?:(?=\s|$)/y;
const TAG = /(?:[\p{L}\d_](?:[\p{L}\d_-]|:(?=\S))*|(?=[.#*]))(?:[.#][\p{L}\d_:@/-]*[\p{L}\d_-])*[<>']*/uy;
const ATTRIBUTE = /[ \t]*(?:[^\s"'<>/=()[\]{}|]+[ \t]*==?[ \t]*|\*(?=\S))/y;
const WRAPPED_ATTRIBUTE = /==?\s*|\*(?=\S)|[^=*)\]}]+|\*/y;
const CODE_RUNS_ON = /[,\\]$/;

function readLine(outline: Outline): void {
  if (outline.sees(/^\/(?![![])/)) return outline.comment();
  if (outline.take(/\/!|[|']/y)) return outline.prose(outline.nestedEnd());
  if (outline.take(/[</]/y)) return outline.prose(outline.lineEnd());
  const filter = outline.take(FILTER);
  if (filter) return outline.filter(filter.slice(0, -1));
  if (outline.take(/-/y)) return outline.statement(outline.continuedEnd(CODE_RUNS_ON));

  // `li: a href=path` nests one tag in another.
  while (outline.take(TAG) !== undefined) {
    readAttributes(outline);
    if (!outline.take(/[ \t]*:[ \t]*/y)) break;
  }
  if (outline.take(/[ \t]*==?[<>']*/y)) outline.statement(outline.continuedEnd(CODE_RUNS_ON));
  else if (outline.sees(/\S/)) outline.prose(outline.nestedEnd());
}

function readAttributes(outline: Outline): void {
  if (outline.take(/[ \t]*(?=[([{])/y) === undefined) {
    while (outline.take(ATTRIBUTE)) readValue(outline, outline.text.length);
    return;
  }
  const end = outline.closer();
  outline.at++;
  while (outline.at < end) {
    const taken = outline.take(WRAPPED_ATTRIBUTE);
    if (taken === undefined) outline.at++;
    else if (/^[=*]/.test(taken)) readValue(outline, end);
  }
  outline.at = end;
  outline.take(/[)\]}]/y);
}

/** A quoted value is text. Any other is Ruby code, up to the first space outside brackets. */
function readValue(outline: Outline, limit: number): void {
  if (outline.next === '"' || outline.next === "'") {
    outline.prose(outline.closer());
    outline.take(/["']/y);
    return;
  }
  const start = outline.at;
  for (; outline.at < limit && /\S/.test(outline.next); outline.at++) {
    if (isOpener(outline.next)) outline.at = outline.closer();
  }
  const end = Math.min(outline.at, limit);
  outline.at = start;
  outline.code(end, { before: '[', after: ']' });
}
