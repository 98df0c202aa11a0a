// Just enough of C# to find where a piece of it ends.

const LITERAL_OR_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:"""|$)|'(?:\\.[^'\n]{0,8}|[^'\\\n])'/y;
const STRING_START = /(?:\$@?|@\$?)?"/y;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy;
const ACCESS = /[?!]?(?:\.(?=[\p{L}_])|(?=\[))|(?=\()/uy;
const MAX_NESTED_STRINGS = 16;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The end of the string, character or comment that starts at a place; else the place after it. */
export function afterToken(text: string, at: number, depth = 0): number {
  if (!'"\'/$@'.includes(text.charAt(at))) return at + 1;
  const simple = matchAt(LITERAL_OR_COMMENT, text, at)?.[0];
  if (simple) return at + simple.length;
  const opening = matchAt(STRING_START, text, at)?.[0];
  return opening ? afterString(text, at + opening.length, opening, depth) : at + 1;
}

function afterString(text: string, from: number, opening: string, depth: number): number {
  const isVerbatim = opening.includes('@');
  const hasHoles = opening.includes('$') && depth < MAX_NESTED_STRINGS;
  let at = from;
  while (at < text.length) {
    const character = text[at];
    const isDoubled = text[at + 1] === character && (character === '{' || (character === '"' && isVerbatim));
    if (isDoubled || (character === '\\' && !isVerbatim)) at += 2;
    else if (character === '"' || (character === '\n' && !isVerbatim)) return at + 1;
    else at = character === '{' && hasHoles ? afterBrackets(text, at, depth + 1) : at + 1;
  }
  return text.length;
}

/** The end of the bracket that closes the one at `from`. */
export function afterBrackets(text: string, from: number, depth = 0): number {
  let open = 0;
  for (let at = from; at < text.length; at = afterToken(text, at, depth)) {
    if ('([{'.includes(text[at]!)) open++;
    else if (')]}'.includes(text[at]!) && --open === 0) return at + 1;
  }
  return text.length;
}

/** The end of the likes of `Model.Items[0].Name()`, which holds no space outside its brackets. */
export function afterImplicitExpression(text: string, from: number): number {
  let at = from + (text.startsWith('await ', from) ? 'await '.length : 0);
  for (;;) {
    const isBracket = text[at] === '(' || text[at] === '[';
    at = isBracket ? afterBrackets(text, at) : at + (matchAt(WORD, text, at)?.[0].length ?? 0);
    const access = matchAt(ACCESS, text, at)?.[0];
    if (access === undefined) return at;
    at += access.length;
  }
}
