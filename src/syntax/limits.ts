/** In characters. Longer code is generated or minified, and its tree would take hundreds of megabytes. */
export const LONGEST_SOURCE = 4_000_000;

/** Templates in templates, as in HTML in a Vue file in ERB. */
export const MOST_NESTED_TEMPLATES = 4;

/** A file is beyond a stated limit. That is no fault of its language's plugin. */
export class LimitError extends Error {}

/** In milliseconds: some twenty times what real code takes. Only broken code can need more. */
export function timeAllowedFor(text: string): number {
  return 10_000 + text.length / 50;
}
