import type { Call, Expression, Field, Span } from '#api';
import type { Page } from './page.js';
import { stringValue, Tokens } from './tokens.js';

const CLOSERS = new Set([')', ']', '}', '']);
const ALTERNATIVES = new Set(['||', '??', '&&']);
const OPERATORS = new Set('+ - * / % < > <= >= == === != !== = &'.split(' '));
const PREFIXES = new Set('! - + ~ ... typeof void delete if for while switch catch function'.split(' '));
/** Words that leave the value after them as it is. */
const TRANSPARENT = new Set(['await', 'async', 'return', 'new']);
/** Deeper code is skipped, so that no input can overflow the stack. */
const MAX_DEPTH = 100;

/**
 * Reads the expressions of Angular, Vue and Svelte templates: JavaScript with pipes. No grammar covers
 * all three, and a template with no script then needs none. It never fails: what it does not know is
 * opaque, and the calls and strings inside are still recorded on the page.
 */
export class ExpressionReader {
  readonly #page: Page;
  readonly tokens: Tokens;
  #depth = 0;

  constructor(page: Page, span: Span) {
    this.#page = page;
    this.tokens = new Tokens(page.text, span, page.comments);
  }

  /** Reads to the end of the span, and gives the first expression. */
  all(): Expression | undefined {
    const [first] = this.list();
    while (this.tokens.take().kind !== 'end') this.list();
    return first;
  }

  /** The expressions before the next closing bracket, which is left in place. */
  list(): Expression[] {
    return this.#separated(() => this.expression());
  }

  expression(): Expression {
    const { tokens } = this;
    if (this.#depth > MAX_DEPTH) return this.#opaque(tokens.take().start);
    const depth = this.#depth++;
    let value = this.#conditional();
    while (this.#depth++ < MAX_DEPTH && tokens.skip('|') && tokens.current.kind === 'name') {
      const { text: name, start, end } = tokens.take();
      const args = [value, ...(tokens.is('(') ? this.#bracketed() : [])];
      while (tokens.skip(':')) args.push(this.#conditional());
      value = this.#call('pipe', { kind: 'name', name, start, end }, args, value.start);
    }
    this.#depth = depth;
    return value;
  }

  #conditional(): Expression {
    const { tokens } = this;
    const { start } = tokens.current;
    const test = this.#operation();
    let options = [test];
    while (ALTERNATIVES.has(tokens.current.text) && tokens.take()) options.push(this.#operation());
    if (tokens.skip('?')) options = [this.expression(), ...(tokens.skip(':') ? [this.expression()] : [])];
    return options.length === 1 && options[0] === test ? test : { kind: 'choice', options, ...this.#since(start) };
  }

  #operation(): Expression {
    const { tokens } = this;
    const first = this.#prefixed();
    const operands = [first];
    let isSum = true;
    while (OPERATORS.has(tokens.current.text)) {
      if (tokens.take().text !== '+') isSum = false;
      operands.push(this.#prefixed());
    }
    if (operands.length === 1) return first;
    if (!isSum || !operands.some(({ kind }) => kind === 'text' || kind === 'template'))
      return this.#opaque(first.start);
    return concatenate(this.#page, operands, this.#since(first.start));
  }

  #prefixed(): Expression {
    const { tokens } = this;
    const { start } = tokens.current;
    let isChanged = false;
    while (PREFIXES.has(tokens.current.text) || TRANSPARENT.has(tokens.current.text)) {
      if (PREFIXES.has(tokens.take().text)) isChanged = true;
    }
    let value = this.operand();
    for (let steps = 0; steps < MAX_DEPTH; steps++) {
      const longer = this.#suffixed(value);
      if (!longer) break;
      value = longer;
    }
    return isChanged ? this.#opaque(start) : value;
  }

  #suffixed(value: Expression): Expression | undefined {
    const { tokens } = this;
    if (tokens.skip('!')) return value;
    if (tokens.is('(')) return this.#call('call', value, this.#bracketed(), value.start);
    if (tokens.is('[')) {
      const args = this.#bracketed();
      const [key] = args;
      if (key?.kind !== 'text') return this.#call('index', value, args, value.start);
      return { kind: 'member', object: value, name: key.value, at: key.start + 1, ...this.#since(value.start) };
    }
    if (!tokens.skip('.') && !tokens.skip('?.')) return undefined;
    if (tokens.current.kind !== 'name') return value;
    const { text: name, start: at } = tokens.take();
    return { kind: 'member', object: value, name, at, ...this.#since(value.start) };
  }

  /** A name, literal or bracketed expression, without what follows it. */
  operand(): Expression {
    const { tokens } = this;
    const { kind, text, start, end } = tokens.current;
    if (CLOSERS.has(text)) return { kind: 'opaque', start, end: start };
    if (text === '`') return this.#templateLiteral();
    if (text === '{') return this.#object();
    if (text === '[') return { kind: 'list', items: this.#bracketed(), ...this.#since(start) };
    if (text === '(') {
      const items = this.#bracketed();
      return tokens.is('=>') ? this.#lambda(items, start) : (items[0] ?? this.#opaque(start));
    }
    const token = tokens.take();
    if (kind === 'string') return concatenate(this.#page, [stringValue(token)], { start, end });
    if (kind !== 'name') return this.#opaque(start);
    const name: Expression = { kind: 'name', name: text, start, end };
    return tokens.is('=>') ? this.#lambda([name], start) : name;
  }

  #lambda(patterns: Expression[], start: number): Expression {
    this.tokens.take();
    const hasBlock = this.tokens.is('{');
    const body = this.expression();
    const span = this.#since(start);
    for (const pattern of patterns) this.#page.declare(pattern, span);
    const parameters = patterns.flatMap((pattern) => (pattern.kind === 'name' ? pattern.name : []));
    return { kind: 'lambda', parameters, ...(!hasBlock && { result: body }), ...span };
  }

  /** An object literal. A block of statements reads as one too. */
  #object(): Expression {
    const { start } = this.tokens.take();
    const fields = this.#separated((): Field => {
      const key = this.expression();
      const name = key.kind === 'name' ? key.name : key.kind === 'text' ? key.value : '...';
      if (!this.tokens.skip(':')) return { name, at: key.start, value: key };
      if (key.kind === 'text') this.#page.strings.delete(key);
      return { name, at: key.start, value: this.expression() };
    });
    this.tokens.take();
    return { kind: 'fields', fields, ...this.#since(start) };
  }

  #templateLiteral(): Expression {
    const { start } = this.tokens.current;
    const parts: (string | Expression)[] = [];
    for (;;) {
      const { value, hasHole } = this.tokens.takeTemplateText();
      parts.push(value);
      if (!hasHole) return concatenate(this.#page, parts, this.#since(start));
      parts.push(...this.list().slice(0, 1));
    }
  }

  #bracketed(): Expression[] {
    this.tokens.take();
    const items = this.list();
    this.tokens.take();
    return items;
  }

  #separated<T>(read: () => T): T[] {
    const items: T[] = [];
    while (!CLOSERS.has(this.tokens.current.text)) {
      if (!this.tokens.skip(',') && !this.tokens.skip(';')) items.push(read());
    }
    return items;
  }

  #call(form: Call['form'], callee: Expression, args: Expression[], start: number): Call {
    const call: Call = { kind: 'call', form, callee, args, named: [], ...this.#since(start) };
    this.#page.calls.push(call);
    return call;
  }

  #opaque(start: number): Expression {
    return { kind: 'opaque', ...this.#since(start) };
  }

  #since(start: number): Span {
    return { start, end: Math.max(start, this.tokens.taken) };
  }
}

/** Records one string, made of pieces, in place of the strings among them. */
export function concatenate(page: Page, pieces: (string | Expression)[], span: Span): Expression {
  const parts: (string | Expression)[] = [];
  for (const part of pieces.flatMap((piece) => dissolve(page, piece))) {
    const last = parts.at(-1);
    if (typeof part === 'string' && typeof last === 'string') parts[parts.length - 1] = last + part;
    else if (part !== '') parts.push(part);
  }
  const [only = ''] = parts;
  const string =
    parts.length <= 1 && typeof only === 'string'
      ? { kind: 'text' as const, value: only, ...span }
      : { kind: 'template' as const, parts, ...span };
  page.strings.add(string);
  return string;
}

function dissolve(page: Page, piece: string | Expression): (string | Expression)[] {
  if (typeof piece === 'string' || (piece.kind !== 'text' && piece.kind !== 'template')) return [piece];
  page.strings.delete(piece);
  return piece.kind === 'text' ? [piece.value] : piece.parts;
}
