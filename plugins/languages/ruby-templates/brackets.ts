const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'" };

export function isOpener(character: string | undefined): boolean {
  return character !== undefined && character in CLOSERS;
}

/** Where the bracket or quote of Ruby code at `open` is closed; `limit` if it is not closed before that. */
export function closerOf(text: string, open: number, limit: number): number {
  const awaited: string[] = [];
  for (let at = open; at < limit; at++) {
    const character = text.charAt(at);
    const innermost = awaited.at(-1);
    const closer = CLOSERS[character];
    if (character === '\\') at++;
    else if (character === innermost) {
      awaited.pop();
      if (awaited.length === 0) return at;
    } else if (innermost === '"' && text.startsWith('#{', at)) {
      awaited.push('}');
      at++;
    } else if (innermost === '"' || innermost === "'") continue;
    else if (text.startsWith('# ', at) && /\s/.test(text.charAt(at - 1))) at = lineEnd(text, at);
    else if (closer) awaited.push(closer);
  }
  return limit;
}

export function lineEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
  return at;
}
