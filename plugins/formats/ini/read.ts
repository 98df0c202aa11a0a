import { catalogFromTree, type DataNode, type DataTree, type Format, type Problem } from '#api';

const LINE = /\S[^\r\n]*/g;
const SECTION = /^\[([^\]]*)\]\s*(?:[;#]|$)/;
/** The first alternative is for keys that hold a colon themselves. */
const KEY = /^(?:"([^"]*)"\s*[=:]|([^=\s]+)\s*=|([^=:]+)[=:])\s*/;
const QUOTED = /^(["'])(.*)\1$/;
const QUOTED_BEFORE_COMMENT = /^(")([^"]*)"\s*[;#]/;
const LONG_QUOTE = /^(?:"""|`)/;

export const ini: Format = {
  read(file, context) {
    const catalog = catalogFromTree({ ...scan(file.text), pluralSuffixes: false }, file, context);
    return catalog && { ...catalog, namespace: null };
  },
};

function scan(text: string): DataTree {
  const nodes: DataNode[] = [];
  const problems: Problem[] = [];
  let members = nodes;
  LINE.lastIndex = 0;
  for (let match = LINE.exec(text); match; match = LINE.exec(text)) {
    const start = match.index;
    const line = match[0].trimEnd();
    if (line[0] === ';' || line[0] === '#') continue;
    const section = SECTION.exec(line)?.[1]?.trim();
    if (section !== undefined) {
      nodes.push({ key: section, value: (members = []), start, end: start + line.length });
      continue;
    }
    const node = readPair(text, start, line);
    if (!node) problems.push({ message: 'Expected key = value, or a [section]', offset: start });
    else members.push(node);
    LINE.lastIndex = Math.max(LINE.lastIndex, node?.end ?? 0);
  }
  return { nodes, problems };
}

function readPair(text: string, start: number, line: string): DataNode | undefined {
  const [head, quoted, word, words] = KEY.exec(line) ?? [];
  if (!head) return undefined;
  const key = quoted ?? word ?? words?.trimEnd() ?? '';
  const written = line.slice(head.length);
  const end = start + line.length;

  const quote = LONG_QUOTE.exec(written)?.[0];
  if (quote && !written.includes(quote, quote.length)) {
    const from = start + head.length + quote.length;
    const close = text.indexOf(quote, from);
    // A quote that does not end its line opens the next text: this one was never closed.
    if (close >= 0 && /^[ \t]*(?:[\r\n]|$)/.test(text.slice(close + quote.length, close + 80)))
      return { key, value: text.slice(from, close).replace(/\r\n?/g, '\n'), start, end: close + quote.length };
  }
  const isWhole = quote && written.length >= 2 * quote.length && written.endsWith(quote);
  return { key, value: isWhole ? written.slice(quote.length, -quote.length) : unquote(written), start, end };
}

/** A `;` or `#` in a text with no quotes is kept: translations are full of them, and of entities. */
function unquote(written: string): string {
  const [, quote, inner] = QUOTED_BEFORE_COMMENT.exec(written) ?? QUOTED.exec(written) ?? [];
  if (inner === undefined) return written;
  // Joomla spells a quote as `"_QQ_"`.
  return quote === '"' ? inner.replace(/\\"|"_QQ_"/g, '"').replaceAll('\\n', '\n') : inner;
}
