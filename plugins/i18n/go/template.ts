import type { Call, Expression, Span, Template, Text } from '#api';

const COMMENT = /\{\{-?\s*\/\*[^]*?(?:\*\/\s*-?\}\}|$)/y;
const TOKEN = /\s*(-?\}\}|\{\{|"(?:[^"\\\n]|\\.)*"?|`[^`]*`?|[$.\p{L}_][$.\p{L}\p{N}_]*|:=|\S)/uy;
const KEYWORD = /^(?:if|else|with|range|end|template|block|define)$/;
const MAX_DEPTH = 50;

export interface GoTemplate {
  calls: Call[];
  strings: (Text | Template)[];
  comments: Span[];
}

/** Reads the `{{ actions }}` of a template. */
export function readTemplate(text: string): GoTemplate {
  const reader = new ActionReader(text);
  for (let start = text.indexOf('{{'); start >= 0;) start = text.indexOf('{{', reader.read(start));
  const { calls, strings, comments } = reader;
  return { calls: calls.sort((a, b) => a.start - b.start || b.end - a.end), strings, comments };
}

class ActionReader implements GoTemplate {
  readonly #text: string;
  readonly calls: Call[] = [];
  readonly strings: Text[] = [];
  readonly comments: Span[] = [];
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Gives the place where the action ends. */
  read(start: number): number {
    COMMENT.lastIndex = start;
    if (COMMENT.test(this.#text)) {
      this.comments.push({ start, end: COMMENT.lastIndex });
      return COMMENT.lastIndex;
    }
    this.#at = start + (this.#text[start + 2] === '-' ? 3 : 2);
    this.#pipeline(0);
    return this.#at;
  }

  /** Reads commands up to a closing parenthesis or the end of the action. Each gets the one before as its last argument. */
  #pipeline(depth: number): Expression | undefined {
    let piped: Expression | undefined;
    let operands: Expression[] = [];
    for (;;) {
      TOKEN.lastIndex = this.#at;
      const token = TOKEN.exec(this.#text)?.[1];
      if (!token || token === '{{' || (token.endsWith('}}') && !/^["`]/.test(token)))
        return this.#command(operands, piped);
      const span = { start: TOKEN.lastIndex - token.length, end: TOKEN.lastIndex };
      this.#at = span.end;
      if (token === ')' && depth > 0) return this.#command(operands, piped);
      if (token === '|') [piped, operands] = [this.#command(operands, piped), []];
      else if (token === ':=' || token === '=' || KEYWORD.test(token)) operands = [];
      else {
        const inner = token === '(' && depth < MAX_DEPTH ? this.#pipeline(depth + 1) : undefined;
        operands.push(inner ?? this.#operand(token, span));
      }
    }
  }

  #operand(token: string, span: Span): Expression {
    if (/^["`]/.test(token)) {
      const inner = token.slice(1, -1);
      const string: Text = {
        kind: 'text',
        ...span,
        value: token[0] === '`' ? inner : inner.replace(/\\(["\\])/g, '$1'),
      };
      this.strings.push(string);
      return string;
    }
    const dot = token.lastIndexOf('.');
    if (dot < 0)
      return /^[$\p{L}_]/u.test(token) ? { kind: 'name', ...span, name: token } : { kind: 'opaque', ...span };
    const object: Expression = { kind: 'opaque', start: span.start, end: span.start + dot };
    return { kind: 'member', ...span, object, name: token.slice(dot + 1), at: span.start + dot + 1 };
  }

  #command([callee, ...args]: Expression[], piped: Expression | undefined): Expression | undefined {
    if (!callee || (callee.kind !== 'name' && callee.kind !== 'member')) return callee;
    if (args.length === 0 && !piped) return callee;
    const span = { start: (piped ?? callee).start, end: (args.at(-1) ?? callee).end };
    // A long pipeline is not nested, so that its facts can be walked by recursion.
    if (piped) args.push(piped.kind === 'call' ? { kind: 'opaque', start: piped.start, end: piped.end } : piped);
    const built = callee.kind === 'name' ? builtString(callee.name, args) : undefined;
    if (built) return { kind: 'template', ...span, parts: built };
    const call: Call = { kind: 'call', form: 'call', ...span, callee, args, named: [] };
    this.calls.push(call);
    return call;
  }
}

/** The parts of the string that `print` or `printf` makes. */
function builtString(name: string, args: Expression[]): Template['parts'] | undefined {
  const [format] = args;
  const hole = (value: Expression): Expression => ({ kind: 'opaque', start: value.start, end: value.end });
  if (name === 'print') return args.map((value) => (value.kind === 'text' ? value.value : hole(value)));
  if (name !== 'printf' || format?.kind !== 'text') return undefined;
  return format.value.split(/%[sdv]/).flatMap((text, index) => (index === 0 ? [text] : [hole(format), text]));
}
