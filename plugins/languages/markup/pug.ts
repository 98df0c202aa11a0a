import type { Call, Span } from '#api';
import { readAttributes } from './attributes.js';
import type { Dialect } from './document.js';
import type { Attribute } from './tags.js';

const COMMENT = String.raw`^(?<indent>[ \t]*)//.*(?:\r?\n\k<indent>[ \t].*)*`;
const TAG = String.raw`^[ \t]*(?<tag>[\w.#-]+)\(`;
const ATTRIBUTE = String.raw`(?<=[\s(,])(?<name>[\w:@#.-]+)=(?<value>"[^"]*"|'[^']*')`;
const PART = new RegExp(`${COMMENT}|${TAG}|${ATTRIBUTE}|\\{\\{`, 'gm');

/** Reads what matters of a Vue template in Pug: its comments, mustaches, and tags with attributes. */
export function readPug(dialect: Dialect, content: Span): void {
  const { page } = dialect;
  let element: Call | undefined;
  for (let part = page.match(PART, content.start); part && part.index < content.end;) {
    const { indent, tag, name, value } = part.groups ?? {};
    const start = part.index;
    let end = start + part[0].length;
    if (indent !== undefined) page.comments.push({ start, end });
    else if (tag) {
      const [written = ''] = tag.split(/[.#]/);
      const span = { start: end - tag.length - 1, end };
      const callee = { kind: 'name' as const, name: dialect.componentName(written) ?? (written || 'div'), ...span };
      element = { kind: 'call', form: 'element', callee, args: [], named: [], ...span };
      page.calls.push(element);
    } else if (name && value && element) {
      const attribute: Attribute = {
        name,
        at: start,
        value: { start: end - value.length + 1, end: end - 1 },
        inserts: [],
      };
      element.end = end;
      readAttributes(dialect, { name: '', attributes: [attribute], isSelfClosing: true, start, end }, element, {
        start,
        end,
      });
    } else end = dialect.readInsert(start)?.end ?? end;
    part = page.match(PART, end);
  }
}
