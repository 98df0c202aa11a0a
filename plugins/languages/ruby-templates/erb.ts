import type { Language, Region, Span } from '#api';

export const erb: Language = { template: (text) => erbParts(text, 0) };

/** The tags of `text`, which stands at `offset` in its file. */
export function erbParts(text: string, offset: number): { regions: Region[]; comments: Span[] } {
  const regions: Region[] = [];
  const comments: Span[] = [];
  const opening = /<%(?!%)(?:==?|-|#)?/g;
  for (let tag = opening.exec(text); tag; tag = opening.exec(text)) {
    const start = opening.lastIndex;
    const close = text.indexOf('%>', start);
    if (close < 0) break;
    if (tag[0] === '<%#') comments.push({ start: offset + tag.index, end: offset + close + 2 });
    else {
      const end = close > start && text[close - 1] === '-' ? close - 1 : close;
      regions.push({ language: 'ruby', start: offset + start, end: offset + end });
    }
    opening.lastIndex = close + 2;
  }
  return { regions, comments };
}
