import type { Files } from '../files/files.js';

/** Code is minified past this length, if its lines are this long on average. */
const LONG = { length: 20_000, lineLength: 500 };
/** A small chunk of a bundle is told by its names too: one in so many characters starts one of a letter or two. */
const SHORT = { length: 400, lineLength: 200, charactersPerName: 60 };

/** Minified code is slow to parse, and its names mean nothing: any function there may be called `t`. */
export function isMinified(files: Files, path: string): boolean {
  const text = files.read(path) ?? '';
  const fits = ({ length, lineLength }: typeof LONG) =>
    text.length > length && text.length / files.lines(path).count > lineLength;
  // A template with an inline drawing has long lines too, but it is indented.
  if (fits(LONG)) return !/\n[ \t]+<[a-z]/.test(text.slice(0, LONG.length));
  if (!/\.[cm]?js$/.test(path) || !fits(SHORT)) return false;
  const shortNames = text.match(/(?:[(,{;=]|\bas )[a-zA-Z_$]{1,2}(?=[(,.=)}]| as\b)/g) ?? [];
  return new Set(shortNames).size >= 12 && shortNames.length * SHORT.charactersPerName > text.length;
}
