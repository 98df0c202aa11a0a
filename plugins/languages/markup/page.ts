import type { Binding, Call, Expression, Region, Span, Template, TemplateParts, Text } from '#api';

/** A template's text, and the facts found in it so far. */
export class Page {
  readonly regions: Region[] = [];
  readonly comments: Span[] = [];
  readonly calls: Call[] = [];
  readonly strings = new Set<Text | Template>();
  readonly bindings: Binding[] = [];
  readonly #searches = new Map<string, { from: number; found: number }>();

  constructor(readonly text: string) {}

  /** Like `indexOf`, but remembers its last answer, so that many unclosed marks do not each scan to the end. */
  find(mark: string, from: number): number {
    const last = this.#searches.get(mark);
    if (last && last.from <= from && (last.found < 0 || from <= last.found)) return last.found;
    const found = this.text.indexOf(mark, from);
    this.#searches.set(mark, { from, found });
    return found;
  }

  /** The offset after the next `mark`, if there is one. */
  after(mark: string, from: number): number | undefined {
    const found = this.find(mark, from);
    return found < 0 ? undefined : found + mark.length;
  }

  /** Runs a sticky or global pattern from an offset. */
  match(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  /** Declares the names of a pattern such as `a`, `{ a, b: c }` or `[a, b]`. */
  declare(pattern: Expression, scope: Span, value?: Expression, path: (string | number)[] = []): void {
    if (pattern.kind === 'name') {
      const source = value && { value, ...(path.length > 0 && { path }) };
      this.bindings.push({
        kind: value ? 'variable' : 'parameter',
        name: pattern.name,
        at: pattern.start,
        scope,
        ...source,
      });
    } else if (pattern.kind === 'fields') {
      for (const field of pattern.fields) this.declare(field.value, scope, value, [...path, field.name]);
    } else if (pattern.kind === 'list') {
      for (const [index, item] of pattern.items.entries()) this.declare(item, scope, value, [...path, index]);
    }
  }

  toParts(): TemplateParts {
    const { regions, comments, calls, bindings } = this;
    return { regions, comments, calls, bindings, strings: [...this.strings] };
  }
}
