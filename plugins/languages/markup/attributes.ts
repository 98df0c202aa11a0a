import type { Call, Expression, Span } from '#api';
import { concatenate, ExpressionReader } from './expressions.js';
import type { Page } from './page.js';
import { decodeEntities, type Attribute, type Tag, type TagSyntax } from './tags.js';

/** The attributes of Angular, AngularJS, Vue and Alpine whose value is code. */
export const DIRECTIVE = /^(?:[[(*:@#]|(?:v|x|bind|let|(?:data-)?ng)-)/;

const BOUND = /^(?:(?:v-bind|x-bind)?:|bind-|\[\(?)([^\])]*)/;
const HANDLER = /^(?:@|[vx]-on:)/;
const SLOT = /^(?:#|v-slot)/;
const LOOP = /\s(?:in|of)\s/;
/** Their plain values are for the browser or the server, and never hold a key or a call. */
const INERT =
  /^(?:class|id|style|href|src|type|name|for|rel|role|method|action|target|width|height|lang|slot|ref|scope|colspan|tabindex|d|fill|xmlns.*|th:.*)$/;

/** Gives an element's call its attributes, under their names without the marks of binding: `:a` and `[a]` are `a`. */
export function readAttributes(syntax: TagSyntax, tag: Tag, element: Call, scope: Span): void {
  const { page } = syntax;
  const isPlain = /^(?:[a-z\d]+)$/.test(tag.name) && tag.name !== 'i18n';
  for (const attribute of tag.attributes) {
    const { name, at } = attribute;
    if (syntax.holdsCode(name)) readDirective(page, attribute, element, scope);
    else if (!isPlain || !INERT.test(name)) element.named.push({ name, at, value: plainValue(page, attribute) });
  }
}

function readDirective(page: Page, attribute: Attribute, element: Call, scope: Span): void {
  const { name, at, value: code = { start: at, end: at } } = attribute;
  const reader = new ExpressionReader(page, code);
  if (name.startsWith('*')) return readMicrosyntax(page, reader, attribute, element, scope);
  if (/^[vx]-for$/.test(name)) return readLoop(page, code, scope);
  if (name.startsWith('let-')) {
    return page.declare({ kind: 'name', name: name.slice(4), start: at + 4, end: at + name.length }, scope, element);
  }
  const value = reader.all();
  if (!value) return;
  if (SLOT.test(name)) return page.declare(value, scope);
  if (HANDLER.test(name)) return callHandler(page, value);
  element.named.push({ name: BOUND.exec(name)?.[1] ?? name.replace(/\..*/, ''), at, value });
}

/** A handler that is only a name is called with the event. */
export function callHandler(page: Page, callee: Expression): void {
  if (callee.kind !== 'name' && callee.kind !== 'member') return;
  page.calls.push({ kind: 'call', form: 'call', callee, args: [], named: [], start: callee.start, end: callee.end });
}

/** `(item, index) in items` */
function readLoop(page: Page, code: Span, scope: Span): void {
  const written = page.text.slice(code.start, code.end);
  const split = code.start + Math.max(0, written.search(LOOP));
  const names = new ExpressionReader(page, { start: code.start, end: split });
  names.tokens.skip('(');
  for (const pattern of names.list()) page.declare(pattern, scope);
  new ExpressionReader(page, { start: split + ' in '.length, end: code.end }).all();
}

/** As in Angular, `*dir="a; let b; key: c"` is the attributes `dir` and `dirKey`, and a variable that the element gives. */
function readMicrosyntax(
  page: Page,
  reader: ExpressionReader,
  { name, at }: Attribute,
  element: Call,
  scope: Span,
): void {
  const { tokens } = reader;
  const directive = name.slice(1);
  const first: Expression = tokens.is('let') ? { kind: 'opaque', start: at, end: at } : reader.expression();
  element.named.push({ name: directive, at, value: first });
  while (tokens.current.kind !== 'end') {
    const word = tokens.take();
    if (word.kind !== 'name') continue;
    if (word.text === 'let' || word.text === 'as') {
      const { text, start, end } = tokens.take();
      const path = tokens.skip('=') ? [tokens.take().text] : [];
      page.declare({ kind: 'name', name: text, start, end }, scope, word.text === 'let' ? element : undefined, path);
    } else if (!tokens.is('as')) {
      tokens.skip(':');
      const key = word.text.charAt(0).toUpperCase() + word.text.slice(1);
      element.named.push({ name: directive + key, at: word.start, value: reader.expression() });
    }
  }
}

/** Text, with a hole for each insert; the expression itself when the value is one insert and nothing else. */
function plainValue(page: Page, { name, at, value, inserts }: Attribute): Expression {
  if (!value) return { kind: 'text', value: '', start: at, end: at + name.length };
  const [first] = inserts;
  if (first?.value && first.start === value.start && first.end === value.end) return first.value;
  const pieces: (string | Expression)[] = [];
  let from = value.start;
  for (const { start, end, value: hole } of inserts) {
    pieces.push(decodeEntities(page.text.slice(from, start)), hole ?? { kind: 'opaque', start, end });
    from = end;
  }
  const quotes = /["']/.test(page.text.charAt(value.start - 1)) && value.end < page.text.length ? 1 : 0;
  const span = { start: value.start - quotes, end: value.end + quotes };
  const text = concatenate(page, [...pieces, decodeEntities(page.text.slice(from, value.end))], span);
  if (INERT.test(name) && text.kind === 'text') page.strings.delete(text);
  return text;
}
