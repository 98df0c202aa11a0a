import { joinKey, type WrittenKey } from '#api';

/** No key is longer, and the limit keeps text that never closes a bracket from being read again and again. */
const MAX_LENGTH = 400;

const TOKEN =
  /__.*?__(?!\w)|[$*#@]\{(?:[^{}]|\{[^{}]*\})*\}|'(?:[^'\\]|\\.)*'|"[^"]*"|\|[^|]*\||(?:(?!__[$*#])[\p{L}\d_.[\]-])+|\S/gu;
const HOLE = /__.*?__|[$*#]\{[^}]*\}|<%=.*?%>/;

/**
 * The keys that the expression at `start` can be, up to the first `,` or closing bracket. In `#{...}` a bare word
 * is text and `(` starts the arguments; elsewhere a bare word is a variable.
 */
export function keysAt(text: string, start: number, bareWords: 'text' | 'variables'): WrittenKey[] {
  const branches: WrittenKey[] = [];
  let branch: WrittenKey | undefined;
  let depth = 0;
  for (const { 0: token, index } of text.slice(start, start + MAX_LENGTH).matchAll(TOKEN)) {
    if (depth === 0 && (/^[,)}]$/.test(token) || (token === '(' && bareWords === 'text' && branch))) break;
    if (token === '{') return [];
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else if (token === '?') branch = undefined;
    else if (token === ':') {
      if (branch) branches.push(branch);
      branch = undefined;
    } else if (token !== '+') {
      const piece = depth > 0 && bareWords === 'variables' ? null : pieceOf(token, bareWords);
      const end = start + index + token.length;
      branch = { start: branch?.start ?? start + index, end, key: joinKey(branch?.key ?? '', piece) };
    }
  }
  return [...branches, ...(branch ? [branch] : [])].filter(hasText);
}

/** A key in which `${...}` and the like are holes. */
export function interpolated(text: string): WrittenKey['key'] {
  return joinKey(...text.split(HOLE).flatMap((piece, index) => (index === 0 ? [piece] : [null, piece])));
}

export function hasText({ key }: Pick<WrittenKey, 'key'>): boolean {
  return [key].flat().some(Boolean);
}

function pieceOf(token: string, bareWords: 'text' | 'variables'): WrittenKey['key'] | null {
  if (/^['"|]./.test(token)) return interpolated(token.slice(1, -1));
  // In `#{${'size.' + size}}`, the inner expression makes the key.
  const [inner, other] = bareWords === 'text' && token.startsWith('${') ? keysAt(token, 2, 'variables') : [];
  if (inner && !other && /^\$\{\s*'/.test(token)) return inner.key;
  return bareWords === 'text' && !/^(?:__|[$*#@]\{)/.test(token) ? token : null;
}
