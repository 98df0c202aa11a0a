import type { Call, Expression, Field, Span, Template, Text } from '#api';
import { tokenize, type Token } from './tokens.js';

export interface Facts {
  calls: Call[];
  strings: (Text | Template)[];
}

const OPERATOR = /^(?:[-+*/%<>]|[=!<>]=|\.\.|and|or|xor|in|is|not|matches)$/;
const ENDS_EXPRESSION = /^[)\]},:=]$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const MAX_DEPTH = 100;

/** Reads the expressions of one tag. It skips what it does not know, and never fails. */
export class ExpressionParser {
  readonly #tokens: Token[];
  readonly #facts: Facts;
  #at = 0;
  #depth = 0;

  constructor(tokens: Token[], facts: Facts) {
    this.#tokens = tokens;
    this.#facts = facts;
  }

  all(): Expression[] {
    const expressions: Expression[] = [];
    this.#each('', () => expressions.push(this.#expression()));
    return expressions;
  }

  #expression(): Expression {
    const start = this.#start();
    if (this.#depth > MAX_DEPTH) return this.#opaque(start);
    this.#depth++;
    const expression = this.#conditional(start);
    this.#depth--;
    return expression;
  }

  #conditional(start: number): Expression {
    const first = this.#operation();
    let options: Expression[];
    if (this.#take('?')) options = [this.#expression(), ...(this.#take(':') ? [this.#expression()] : [])];
    else if (this.#take('??') || this.#take('?:')) options = [first, this.#expression()];
    else if (this.#take('if')) {
      this.#operation();
      options = [first, ...(this.#take('else') ? [this.#expression()] : [])];
    } else return first;
    return { kind: 'choice', options, ...this.#spanFrom(start) };
  }

  #operation(): Expression {
    const start = this.#start();
    const first = this.#concatenation();
    if (!OPERATOR.test(this.#peek())) return first;
    while (OPERATOR.test(this.#peek())) {
      this.#at++;
      this.#concatenation();
    }
    return this.#opaque(start);
  }

  #concatenation(): Expression {
    const start = this.#start();
    const first = this.#chain();
    if (this.#peek() !== '~') return first;
    const operands = [first];
    while (this.#take('~')) operands.push(this.#chain());
    // The pieces are no strings of their own.
    for (const operand of operands.toReversed()) {
      if (this.#facts.strings.at(-1) === operand) this.#facts.strings.pop();
    }
    const parts = operands.flatMap((operand): Template['parts'] =>
      operand.kind === 'text' ? [operand.value] : operand.kind === 'template' ? operand.parts : [operand],
    );
    return this.#string(parts, this.#spanFrom(start));
  }

  /** A value with its attributes, calls and filters. */
  #chain(): Expression {
    const start = this.#start();
    let value = this.#primary();
    for (;;) {
      if (this.#take('.') || this.#take('?.')) {
        const { name, start: at } = this.#name();
        value = { kind: 'member', object: value, name, at, ...this.#spanFrom(start) };
      } else if (this.#take('|')) value = this.#call('pipe', this.#name(), [value], start);
      else if (this.#peek() === '(' && /^(?:name|member)$/.test(value.kind))
        value = this.#call('call', value, [], start);
      else if (this.#peek() === '[' && this.#start() === value.end) {
        this.#primary();
        value = this.#opaque(start);
      } else return value;
    }
  }

  #call(form: Call['form'], callee: Expression, args: Expression[], start: number): Call {
    const named: Field[] = [];
    if (this.#take('(')) {
      this.#each(')', () => {
        const value = this.#expression();
        if (value.kind !== 'name' || !(this.#take('=') || this.#take(':'))) args.push(value);
        else named.push({ name: value.name, at: value.start, value: this.#expression() });
      });
    }
    const call: Call = { kind: 'call', form, callee, args, named, ...this.#spanFrom(start) };
    this.#facts.calls.push(call);
    return call;
  }

  #primary(): Expression {
    const token = this.#tokens[this.#at];
    const start = this.#start();
    if (!token || ENDS_EXPRESSION.test(token.text) || OPERATOR.test(token.text)) return this.#opaque(start);
    if (token.kind === 'name') return this.#name();
    this.#at++;
    if (token.kind === 'string') return this.#literal(token);
    if (token.text === '{') return this.#hash(start);
    if (token.text !== '(' && token.text !== '[') return this.#opaque(start);
    const items: Expression[] = [];
    this.#each(token.text === '(' ? ')' : ']', () => items.push(this.#expression()));
    const [only] = items;
    return token.text === '(' && only && items.length === 1 ? only : { kind: 'list', items, ...this.#spanFrom(start) };
  }

  #hash(start: number): Expression {
    const fields: Field[] = [];
    this.#each('}', () => {
      const key = this.#expression();
      const value = this.#take(':') ? this.#expression() : key;
      if (key.kind === 'name') fields.push({ name: key.name, at: key.start, value });
      if (key.kind === 'text') fields.push({ name: key.value, at: key.start, value });
    });
    return { kind: 'fields', fields, ...this.#spanFrom(start) };
  }

  #literal({ text, start, end }: Token): Expression {
    const pieces = text.startsWith('"') ? text.slice(1, -1).split(/((?<!\\)#\{[^{}]*\})/) : [text.slice(1, -1)];
    let offset = start + 1;
    const parts = pieces.flatMap((piece, index): Template['parts'] => {
      const at = offset;
      offset += piece.length;
      if (index % 2 === 0) return [piece.replace(/\\([^])/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped)];
      const tokens = tokenize(piece, 2, '}').tokens.map((it) => ({ ...it, start: it.start + at, end: it.end + at }));
      return new ExpressionParser(tokens, this.#facts).all();
    });
    return this.#string(parts, { start, end });
  }

  #string(parts: Template['parts'], span: Span): Text | Template {
    const string: Text | Template = parts.every((part) => typeof part === 'string')
      ? { kind: 'text', value: parts.join(''), ...span }
      : { kind: 'template', parts: parts.filter((part) => part !== ''), ...span };
    this.#facts.strings.push(string);
    return string;
  }

  #name(): Expression & { kind: 'name' } {
    const start = this.#start();
    const name = this.#peek();
    this.#at++;
    return { kind: 'name', name, ...this.#spanFrom(start) };
  }

  /** Reads items up to and past `closer`, whatever separates them. */
  #each(closer: string, readItem: () => void): void {
    while (this.#at < this.#tokens.length && !this.#take(closer)) {
      const before = this.#at;
      if (!ENDS_EXPRESSION.test(this.#peek())) readItem();
      if (this.#at === before) this.#at++;
    }
  }

  #peek(): string {
    return this.#tokens[this.#at]?.text ?? '';
  }

  #take(text: string): boolean {
    if (this.#peek() !== text) return false;
    this.#at++;
    return true;
  }

  #start(): number {
    return this.#tokens[this.#at]?.start ?? this.#tokens.at(-1)?.end ?? 0;
  }

  #spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.#tokens[this.#at - 1]?.end ?? start) };
  }

  #opaque(start: number): Expression {
    return { kind: 'opaque', ...this.#spanFrom(start) };
  }
}
