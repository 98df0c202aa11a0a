import type { Binding, Definition, Expression, Field, Import, Span } from '#api';
import type { Facts } from './facts.js';

/**
 * Facts as JSON of two flat arrays, words and numbers, which is far smaller and quicker to parse than objects.
 * A word or a shared object is written as its place in its table, from 1; 0 means absent. `decode.ts` mirrors this.
 */
export function encodeFacts(facts: Facts): string {
  return new Encoder().encode(facts);
}

class Encoder {
  private readonly numbers: number[] = [];
  private readonly words = new Map<string | number, number>();
  private readonly expressions = new Map<Expression, number>();
  private readonly definitions = new Map<Definition, number>();

  encode(facts: Facts): string {
    this.word(facts.package);
    this.numbers.push(Number(facts.implicitThis));
    for (const list of [facts.calls, facts.members, facts.strings]) this.expressionList(list);
    this.list(facts.definitions, (definition) => this.definition(definition));
    this.list(facts.bindings, (binding) => this.binding(binding));
    this.list(facts.imports, (imported) => this.import(imported));
    this.list(facts.exports, ({ name, value }) => this.field({ name, at: 0, value }));
    this.list(facts.comments, (comment) => this.span(comment));
    return JSON.stringify([[...this.words.keys()], this.numbers]);
  }

  private word(word: string | number | undefined): void {
    if (word !== undefined && !this.words.has(word)) this.words.set(word, this.words.size + 1);
    this.numbers.push(word === undefined ? 0 : this.words.get(word)!);
  }

  private span({ start, end }: Span): void {
    this.numbers.push(start, end - start);
  }

  /** Its length counts from 1, so that an absent list differs from an empty one. */
  private list<T>(items: readonly T[] | undefined, write: (item: T) => void): void {
    this.numbers.push(items ? items.length + 1 : 0);
    for (const item of items ?? []) write(item);
  }

  private wordList(words: readonly (string | number)[] | undefined): void {
    this.list(words, (word) => this.word(word));
  }

  private expressionList(expressions: readonly Expression[] | undefined): void {
    this.list(expressions, (expression) => this.expression(expression));
  }

  private field({ name, at, value }: Field): void {
    this.word(name);
    this.numbers.push(at);
    this.expression(value);
  }

  /** The first time in full, after -1. */
  private expression(expression: Expression | undefined): void {
    const known = expression ? this.expressions.get(expression) : 0;
    this.numbers.push(known ?? -1);
    if (known !== undefined || !expression) return;
    this.word(expression.kind);
    this.span(expression);
    this.details(expression);
    this.expressions.set(expression, this.expressions.size + 1);
  }

  private details(expression: Expression): void {
    switch (expression.kind) {
      case 'text':
        this.word(expression.value);
        this.numbers.push(expression.symbol ? 1 : 0);
        return;
      case 'template':
        return this.list(expression.parts, (part) => {
          this.word(typeof part === 'string' ? part : undefined);
          if (typeof part !== 'string') this.expression(part);
        });
      case 'name':
        return this.word(expression.name);
      case 'member':
        return this.field({ name: expression.name, at: expression.at, value: expression.object });
      case 'call':
        this.word(expression.form);
        this.expression(expression.callee);
        this.expressionList(expression.args);
        this.list(expression.named, (field) => this.field(field));
        return this.wordList(expression.typeArguments);
      case 'list':
        return this.expressionList(expression.items);
      case 'fields':
        return this.list(expression.fields, (field) => this.field(field));
      case 'choice':
        return this.expressionList(expression.options);
      case 'lambda':
        this.wordList(expression.parameters);
        return this.expression(expression.result);
    }
  }

  private definition(definition: Definition): void {
    const { kind, name, at, bodyStart = -1, parent, owner, returns } = definition;
    for (const word of [kind, name, owner, returns]) this.word(word);
    this.span(definition);
    this.numbers.push(at, bodyStart, definition.static ? 1 : 0, (parent && this.definitions.get(parent)) ?? 0);
    this.expressionList(definition.bases);
    this.definitions.set(definition, this.definitions.size + 1);
  }

  private binding({ kind, name, at, scope, value, path, type, position = -1 }: Binding): void {
    for (const word of [kind, name, type]) this.word(word);
    this.numbers.push(at, position);
    this.span(scope);
    this.expression(value);
    this.wordList(path);
  }

  private import({ source, imported, local, exported, at }: Import): void {
    for (const word of [source, imported, local, exported]) this.word(word);
    this.numbers.push(at);
  }
}
