import type { Binding, Language, Region, Span } from '#api';
import { afterBrackets, afterImplicitExpression, afterToken, matchAt } from './code.js';

const MARKUP_TOKEN = /@|<(\/?)([a-zA-Z][\w.:-]*)|\/?>|[\r\n]/g;
const VOID_ELEMENT = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const INJECT = /inject[ \t]+([^\r\n]{0,300}[^\s,])[ \t]+(\w+)[ \t;]*$/my;
const USING = /using[ \t]+(?![ \t(])[^\r\n;]*/y;
const DIRECTIVE = /(?:page|model|inherits|implements|layout|namespace|typeparam|rendermode|\w+TagHelper)[ \t].*/y;
const MEMBERS = /(?:code|functions)\s*(?=\{)/y;
const STATEMENT = /(?:if|for|foreach|while|switch|lock|using)\s*\(|(?:do|try)\s*\{/y;
const CONTINUATION = /\s*(?:else\s*(?:\{|if\b)|catch\s*[({]|finally\s*\{)/y;
const ATTRIBUTE = /(?:(?:on|bind)[\w:-]*|ref|key|attributes)="(?:([^"@]*)")?/dy;
const MAX_DEPTH = 200;
const MAX_UNCLOSED = 32;

export const razor: Language = {
  template(text) {
    const page = new RazorPage(text);
    page.readMarkup('page');
    return { regions: page.regions, comments: page.comments, bindings: page.bindings };
  },
};

/** Markup and code take turns. The code of a page is read as one run of statements. */
class RazorPage {
  readonly #text: string;
  readonly regions: Region[] = [];
  readonly comments: Span[] = [];
  readonly bindings: Binding[] = [];
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Inside code, markup lasts for one element or, after `@:`, for one line. */
  readMarkup(extent: 'page' | 'element' | 'line'): void {
    const open: string[] = [];
    let isInTag = false;
    for (let token; (token = matchAt(MARKUP_TOKEN, this.#text, this.#at));) {
      const [written, slash, name] = token;
      this.#at = token.index + written.length;
      if (written === '@') this.#readTransition(token.index);
      else if (extent === 'line' && written.trim() === '') return;
      else if (extent !== 'element') continue;
      else if (name) {
        isInTag = true;
        if (slash) closeElement(open, name);
        else if (!VOID_ELEMENT.test(name)) open.push(name);
        else open.push('');
      } else if (isInTag && written.endsWith('>')) {
        isInTag = false;
        if (written === '/>' || open.at(-1) === '') open.pop();
        if (open.length === 0) return;
      }
    }
    this.#at = this.#text.length;
  }

  #readTransition(start: number): void {
    const text = this.#text;
    const next = text[start + 1];
    if (next === '@') this.#at++;
    else if (next === '*') this.#readComment(start);
    else if (next === '(') this.#addExpression(afterBrackets(text, this.#at));
    else if (next === '{') this.#readBlock(true);
    else if (!isInAddress(text, start) && !this.#readDirective()) {
      if (matchAt(STATEMENT, text, this.#at)) this.#readBlock(false);
      else this.#addExpression(afterImplicitExpression(text, this.#at));
    }
  }

  #readDirective(): boolean {
    const start = this.#at;
    const take = (pattern: RegExp) => {
      const found = matchAt(pattern, this.#text, start);
      if (found) this.#at += found[0].length;
      return found;
    };
    const injected = take(INJECT);
    if (injected) {
      const [written, type = '', name = ''] = injected;
      const scope = { start: 0, end: this.#text.length };
      this.bindings.push({ kind: 'variable', name, type, at: start + written.lastIndexOf(name), scope });
    } else if (take(USING)) this.#addRegion(start, this.#at, '', ';');
    else if (take(MEMBERS)) this.#readBlock(false, 'class Component ');
    else {
      const handler = take(ATTRIBUTE)?.indices?.[1];
      if (handler) this.#addRegion(...handler, 'return ', ';');
      else if (this.#at === start) take(DIRECTIVE);
    }
    return this.#at > start;
  }

  /** Reads code up to the brace that closes its block. The variables of a bare block stay visible after it. */
  #readBlock(isBare: boolean, before = ''): void {
    const text = this.#text;
    if (this.#depth >= MAX_DEPTH) return;
    this.#depth++;
    let start = isBare ? this.#at + 1 : this.#at;
    let [braces, parentheses, previous] = [0, 0, ''];
    while (this.#at < text.length) {
      const [at, character] = [this.#at, text[this.#at]!];
      const isStatementStart = parentheses === 0 && '{};:)'.includes(previous);
      if (startsMarkup(text, at, isStatementStart)) {
        // A template such as `@<p>…</p>` stands where a value is due.
        this.#addRegion(start, at, before, text.startsWith('@<', at) ? 'null' : '');
        this.#readInsert(at);
        [start, before] = [this.#at, ''];
        continue;
      }
      this.#at = afterToken(text, at);
      if (character === '(' || character === ')') parentheses += character === '(' ? 1 : -1;
      if (character === '{' || character === '}') braces += character === '{' ? 1 : -1;
      if (character.trim() && character !== '/') previous = character;
      if (character === '}' && braces <= 0 && parentheses <= 0 && !matchAt(CONTINUATION, text, this.#at)) break;
    }
    this.#addRegion(start, isBare && previous === '}' ? this.#at - 1 : this.#at, before, '');
    this.#depth--;
  }

  #readInsert(start: number): void {
    const opening = this.#text.slice(start, start + 2);
    this.#at = opening.startsWith('<') ? start : start + 1;
    const known = this.regions.length;
    if (opening === '<!') this.#at = this.#after('-->', start);
    else if (opening === '@:') this.readMarkup('line');
    else if (opening.includes('<')) this.readMarkup('element');
    else this.#readTransition(start);
    if (opening === '@<') this.#wrapAsLambda(known);
  }

  /** Makes the statements of a template the body of a function, in place of the `null` that stood for it. */
  #wrapAsLambda(first: number): void {
    const [holder, last] = [this.regions[first - 1], this.regions.at(-1)];
    if (!holder || !last || holder === last) return;
    holder.after = '() => {';
    last.after += '}';
  }

  #readComment(start: number): void {
    this.#at = this.#after('*@', start + 2);
    this.comments.push({ start, end: this.#at });
  }

  #after(closing: string, from: number): number {
    const index = this.#text.indexOf(closing, from);
    return index < 0 ? this.#text.length : index + closing.length;
  }

  #addExpression(end: number): void {
    this.#addRegion(this.#at, end, 'return ', ';');
    this.#at = end;
  }

  #addRegion(start: number, end: number, before: string, after: string): void {
    if (start < end) this.regions.push({ language: 'csharp', start, end, before, after });
  }
}

function startsMarkup(text: string, at: number, isStatementStart: boolean): boolean {
  if (text[at] === '<') return isStatementStart && /[a-zA-Z!]/.test(text.charAt(at + 1));
  if (text[at] !== '@') return false;
  return /[*:<]/.test(text.charAt(at + 1)) || (isStatementStart && /[\w({]/.test(text.charAt(at + 1)));
}

/** The `@` of `help@example.org` is text. */
function isInAddress(text: string, at: number): boolean {
  return /[\p{L}\p{N}]/u.test(text.charAt(at - 1));
}

/** An end tag also closes the few elements in it whose own end tag may be left out. */
function closeElement(open: string[], name: string): void {
  const nearest = open.slice(-MAX_UNCLOSED);
  const index = nearest.lastIndexOf(name);
  if (index >= 0) open.length -= nearest.length - index;
}
