import type { Binding, Call, Definition, Expression, Field, Import, Lambda, Member, Span, Template, Text } from '#api';
import type { Facts } from './facts.js';

/** Revives what `encodeFacts` wrote. The cache has checked that it is whole and from this build. */
export function decodeFacts(json: string): Facts {
  const [words, numbers] = JSON.parse(json) as [string[], number[]];
  return new Decoder(words, numbers).decode();
}

class Decoder {
  private next = 0;
  private readonly expressions: Expression[] = [];
  private readonly definitions: Definition[] = [];

  constructor(
    private readonly words: string[],
    private readonly numbers: number[],
  ) {}

  decode(): Facts {
    return {
      package: this.optionalWord(),
      implicitThis: this.number() === 1,
      calls: this.list(this.expression) as Call[],
      members: this.list(this.expression) as Member[],
      strings: this.list(this.expression) as (Text | Template)[],
      definitions: this.list(this.definition),
      bindings: this.list(this.binding),
      imports: this.list(this.import),
      exports: this.list(this.field).map(({ name, value }) => ({ name, value })),
      comments: this.list(this.span),
    };
  }

  private number(): number {
    return this.numbers[this.next++]!;
  }

  private optionalWord(): string | undefined {
    const place = this.numbers[this.next++]!;
    return place === 0 ? undefined : this.words[place - 1];
  }

  private word<T extends string = string>(): T {
    return this.words[this.numbers[this.next++]! - 1] as T;
  }

  private span(): Span {
    const start = this.number();
    return { start, end: start + this.number() };
  }

  private list<T>(read: (this: this) => T): T[] {
    const items: T[] = [];
    for (let left = this.number() - 1; left > 0; left--) items.push(read.call(this));
    return items;
  }

  /** Steps over the mark of something absent. */
  private isAbsent(): boolean {
    if (this.numbers[this.next] !== 0) return false;
    this.next++;
    return true;
  }

  private field(): Field {
    return { name: this.word(), at: this.number(), value: this.expression() };
  }

  private expression(): Expression {
    const known = this.number();
    if (known > 0) return this.expressions[known - 1]!;
    const kind = this.word<Expression['kind']>();
    const start = this.number();
    const expression = this.details(kind, start, start + this.number());
    this.expressions.push(expression);
    return expression;
  }

  private details(kind: Expression['kind'], start: number, end: number): Expression {
    switch (kind) {
      case 'text': {
        const value = this.word();
        return this.number() === 1 ? { kind, start, end, value, symbol: true } : { kind, start, end, value };
      }
      case 'template':
        return { kind, start, end, parts: this.list(() => this.optionalWord() ?? this.expression()) };
      case 'name':
        return { kind, start, end, name: this.word() };
      case 'member':
        return { kind, start, end, name: this.word(), at: this.number(), object: this.expression() };
      case 'call':
        return this.call(start, end);
      case 'list':
        return { kind, start, end, items: this.list(this.expression) };
      case 'fields':
        return { kind, start, end, fields: this.list(this.field) };
      case 'choice':
        return { kind, start, end, options: this.list(this.expression) };
      case 'lambda': {
        const lambda: Lambda = { kind, start, end, parameters: this.list(this.word) };
        if (!this.isAbsent()) lambda.result = this.expression();
        return lambda;
      }
      case 'opaque':
        return { kind, start, end };
    }
  }

  private call(start: number, end: number): Call {
    const form = this.word<Call['form']>();
    const callee = this.expression();
    const args = this.list(this.expression);
    const call: Call = { kind: 'call', start, end, form, callee, args, named: this.list(this.field) };
    if (!this.isAbsent()) call.typeArguments = this.list(this.word);
    return call;
  }

  private definition(): Definition {
    const definition: Definition = { kind: this.word(), name: this.word(), start: 0, end: 0, at: 0 };
    if (!this.isAbsent()) definition.owner = this.word();
    if (!this.isAbsent()) definition.returns = this.word();
    definition.start = this.number();
    definition.end = definition.start + this.number();
    definition.at = this.number();
    const bodyStart = this.number();
    if (bodyStart >= 0) definition.bodyStart = bodyStart;
    if (this.number() === 1) definition.static = true;
    if (!this.isAbsent()) definition.parent = this.definitions[this.number() - 1];
    if (!this.isAbsent()) definition.bases = this.list(this.expression);
    this.definitions.push(definition);
    return definition;
  }

  private binding(): Binding {
    const kind = this.word<Binding['kind']>();
    const name = this.word();
    const type = this.optionalWord();
    const at = this.number();
    const position = this.number();
    const binding: Binding = { kind, name, at, scope: this.span() };
    if (type !== undefined) binding.type = type;
    if (position >= 0) binding.position = position;
    if (!this.isAbsent()) binding.value = this.expression();
    if (!this.isAbsent()) binding.path = this.list(this.word);
    return binding;
  }

  private import(): Import {
    const imported: Import = { source: this.word(), imported: this.word(), at: 0 };
    if (!this.isAbsent()) imported.local = this.word();
    if (!this.isAbsent()) imported.exported = this.word();
    imported.at = this.number();
    return imported;
  }
}
