import type { Language, Region, Span, TemplateParts } from '#api';

export const blade: Language = { template: (text) => new BladeReader(text).read() };

const MARK = /\{\{--|@?\{\{\{?|@?\{!!|<\?(?:php\b|=)|\B@@?\w+|<(?:x[-:]|livewire:|flux:)|(?<=\s):[\w:.-]+=["']|[">]/g;

/** For each mark that is followed by code, the mark that ends the code. */
const CLOSERS: Record<string, string> = {
  '{{': '}}',
  '{{{': '}}}',
  '{!!': '!!}',
  '<?=': '?>',
  '<?php': '?>',
  '@php': '@endphp',
};
const UNCOMPILED: Record<string, string> = { '@{{': '}}', '@{{{': '}}}', '@{!!': '!!}', '@verbatim': '@endverbatim' };

const LOOPS: Record<string, string> = { '@for': 'for', '@foreach': 'foreach', '@forelse': 'foreach' };
/** Directives whose name PHP would not take for a function's. */
const KEYWORD =
  /^@(?:if|elseif|else|switch|case|default|while|isset|unset|empty|include|class|extends|yield|use|break|continue|php|end\w+)$/i;
const CSS_RULE = /^@(?:media|supports|container|import|scope|layer|custom)$/;

class BladeReader {
  readonly #text: string;
  readonly #marks = new RegExp(MARK);
  readonly #regions: Region[] = [];
  readonly #comments: Span[] = [];
  /** Closing marks that the rest of the text is known to lack. */
  readonly #absent = new Set<string>();
  /** Only in a component's tag is `:name="..."` PHP; elsewhere it belongs to Alpine or Vue. */
  #tag: 'none' | 'component' | 'quoted' = 'none';

  constructor(text: string) {
    this.#text = text;
  }

  read(): TemplateParts {
    for (let mark = this.#marks.exec(this.#text); mark; mark = this.#marks.exec(this.#text)) {
      this.#readAfter(mark[0], mark.index);
    }
    const [first] = this.#regions;
    if (first) first.before = `<?php ${first.before ?? ''}`;
    return { regions: this.#regions, comments: this.#comments };
  }

  #readAfter(mark: string, start: number): void {
    const closer = CLOSERS[mark];
    if (mark === '{{--') {
      if (this.#skipTo('--}}')) this.#comments.push({ start, end: this.#marks.lastIndex });
    } else if (UNCOMPILED[mark]) this.#skipTo(UNCOMPILED[mark]);
    else if (/^@\w/.test(mark) && this.#readDirective(mark, start)) return;
    else if (closer) this.#readCode(closer);
    else this.#followTag(mark);
  }

  #followTag(mark: string): void {
    if (mark.startsWith('<')) this.#tag = 'component';
    else if (this.#tag === 'none') return;
    else if (mark === '"') this.#tag = this.#tag === 'quoted' ? 'component' : 'quoted';
    else if (this.#tag === 'quoted') return;
    else if (mark === '>') this.#tag = 'none';
    else if (mark.startsWith('::')) this.#skipTo(mark.slice(-1));
    else if (mark.startsWith(':')) this.#readCode(mark.slice(-1));
  }

  #readCode(closer: string): void {
    const code = closer === '?>' ? this.#skipPhp() : this.#skipTo(closer);
    if (code) this.#regions.push({ language: 'php', ...code, after: '\n;' });
  }

  /** False for a directive with no arguments. */
  #readDirective(name: string, start: number): boolean {
    let open = this.#marks.lastIndex;
    while (this.#text[open] === ' ' || this.#text[open] === '\t') open++;
    if (this.#text[open] !== '(' || CSS_RULE.test(name)) return false;
    const end = endOfArguments(this.#text, open);
    if (end === undefined) return false;
    const loop = LOOPS[name];
    if (loop) this.#regions.push({ language: 'php', start: open, end, before: loop, after: ';' });
    else if (KEYWORD.test(name)) {
      this.#regions.push({ language: 'php', start: open + 1, end: end - 1, before: '[', after: '];' });
    } else this.#regions.push({ language: 'php', start: start + 1, end, after: ';' });
    this.#marks.lastIndex = end;
    return true;
  }

  /** Moves past the next `closer`, and gives what lay before it. */
  #skipTo(closer: string): Span | undefined {
    const start = this.#marks.lastIndex;
    const end = this.#absent.has(closer) ? -1 : this.#text.indexOf(closer, start);
    if (end < 0) {
      this.#absent.add(closer);
      return undefined;
    }
    this.#marks.lastIndex = end + closer.length;
    return { start, end };
  }

  /** Unlike Blade, PHP does not see its closing mark in a string, and does without one at the end of the file. */
  #skipPhp(): Span {
    const start = this.#marks.lastIndex;
    const tokens =
      /\?>|$|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#)(?:(?!\?>).)*|['"][^]*/g;
    tokens.lastIndex = start;
    let token = tokens.exec(this.#text);
    while (token && token[0] !== '?>' && token[0] !== '') token = tokens.exec(this.#text);
    this.#marks.lastIndex = tokens.lastIndex;
    return { start, end: token?.index ?? this.#text.length };
  }
}

/** Gives up at the next directive outside a string, so that prose such as `@me (see` spoils nothing. */
function endOfArguments(text: string, open: number): number | undefined {
  const tokens = /[()@]|'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|\/\/.*|['"]/g;
  tokens.lastIndex = open;
  let depth = 0;
  for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
    if (token[0] === '(') depth++;
    else if (token[0] === ')') depth--;
    else if (token[0].length === 1 && text[tokens.lastIndex] !== '$') return undefined;
    if (depth === 0) return tokens.lastIndex;
  }
  return undefined;
}
