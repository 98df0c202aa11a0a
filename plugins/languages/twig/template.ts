import type { Binding, Expression, Language, Span, TemplateParts } from '#api';
import { ExpressionParser, type Facts } from './parser.js';
import { tokenize } from './tokens.js';

/** A tag such as `{% include 'a' %}` is an `element` call, whose arguments are the expressions and words in it. */
export const twig: Language = { template };

function template(text: string): TemplateParts {
  const facts: Facts = { calls: [], strings: [] };
  const comments: Span[] = [];
  const bindings: Binding[] = [];
  const opening = /\{[{%#][-~+]?/g;
  for (let mark = opening.exec(text); mark; mark = opening.exec(text)) {
    const start = mark.index;
    if (mark[0].startsWith('{#')) {
      const close = text.indexOf('#}', start + 2);
      if (close < 0) break;
      opening.lastIndex = close + 2;
      comments.push({ start, end: opening.lastIndex });
      continue;
    }
    const isTag = mark[0].startsWith('{%');
    const { tokens, end } = tokenize(text, opening.lastIndex, isTag ? '%}' : '}}');
    const tag = isTag ? tokens.shift() : undefined;
    const args = new ExpressionParser(tokens, facts).all();
    opening.lastIndex = tag?.text === 'verbatim' || tag?.text === 'raw' ? endOfVerbatim(text, end) : end;
    if (!tag) continue;
    const callee = { kind: 'name', name: tag.text, start: tag.start, end: tag.end } as const;
    facts.calls.push({ kind: 'call', form: 'element', callee, args, named: [], start, end });
    const binding = bindingOf(tag.text, args, { start: 0, end: text.length });
    if (binding) bindings.push(binding);
  }
  const inOrder = (a: Span, b: Span) => a.start - b.start || b.end - a.end;
  return { calls: facts.calls.sort(inOrder), strings: facts.strings.sort(inOrder), comments, bindings };
}

function bindingOf(tag: string, [target, value, ...rest]: Expression[], scope: Span): Binding | undefined {
  if ((tag !== 'set' && tag !== 'for') || target?.kind !== 'name') return undefined;
  const isPlain = tag === 'set' && rest.length === 0;
  return { kind: 'variable', name: target.name, at: target.start, scope, ...(isPlain && { value }) };
}

function endOfVerbatim(text: string, from: number): number {
  const closing = /\{%[-~]?\s*end(?:verbatim|raw)/g;
  closing.lastIndex = from;
  return closing.exec(text)?.index ?? text.length;
}
