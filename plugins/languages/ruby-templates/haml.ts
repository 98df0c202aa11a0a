import type { Language } from '#api';
import { Outline } from './outline.js';

export const haml: Language = { template: (text) => new Outline(text).read(readLine) };

const ENDS_WITH_PIPE = /\s\|$/;

function readLine(outline: Outline): void {
  if (outline.sees(/^-#/)) return outline.comment();
  const filter = outline.take(/:\w+/y);
  if (filter) return outline.filter(filter.slice(1));
  if (outline.take(/-/y)) return readCode(outline);
  if (outline.take(/[%.#][\w-][\w:.#@/-]*/y)) readAttributes(outline);
  if (outline.take(/[!&]?(?:=(?!=)|~)/y)) readCode(outline);
  else outline.prose(outline.lineEnd());
}

function readAttributes(outline: Outline): void {
  for (;;) {
    if (outline.next === '{' || outline.next === '[') outline.items();
    else if (outline.next === '(') {
      outline.prose(outline.closer());
      outline.take(/\)/y);
    } else if (!outline.take(/[<>]+/y)) return;
  }
}

function readCode(outline: Outline): void {
  const endsWithPipe = () => outline.sees(/\s\|\s*$/) && !outline.sees(/\bdo *\|[^|]*\|\s*$/);
  if (!endsWithPipe()) return outline.statement(outline.continuedEnd(/,$/));
  // Every line of such a statement ends with a pipe, the last one too.
  for (;;) {
    const end = outline.lineEnd();
    const pipe = outline.text.lastIndexOf('|', end);
    const nextStart = end + (outline.text.startsWith('\r\n', end) ? 2 : 1);
    if (!ENDS_WITH_PIPE.test(outline.text.slice(nextStart, outline.lineEnd(nextStart)).trimEnd())) {
      return outline.statement(pipe);
    }
    outline.code(pipe, { after: '\\' });
    outline.at = nextStart;
  }
}
