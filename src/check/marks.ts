import { tagsIn } from '../match/markup.js';
import { type Dialect, HOLE, withoutNotation } from '../match/template.js';
import { formsOf, Holes, variantsOf } from '../match/variants.js';

/** A placeholder or tag, in a form that is equal wherever it means the same. */
export interface Mark {
  id: string;
  /** Its notation, such as `{`, `%`, `:` or `<`. */
  style: string;
  written: string;
}

export interface Marks {
  all: Map<string, Mark>;
  /** Those that the message chooses its variant by, or that only some variants have. */
  optional: Set<string>;
}

const PRINTF = /^%(?:(\d+)\$|\[(\d+)\])?[-+#0,]*[\d.*]*(?:ll?|hh?|z)?([A-Za-z@])$/;

/** The marks of the forms of one message in one locale. */
export function marksOf(forms: readonly string[], { notations }: Dialect): Marks {
  // A link is no placeholder, and a translation may well spell its text out.
  const dialect = { notations, follow: () => '' };
  const holes = new Holes();
  const variants = forms
    .map((form) => withoutNotation(form, dialect, holes))
    .flatMap((text) => (formsOf(text).length > 0 ? formsOf(text) : text))
    .flatMap((text) => variantsOf(text, holes))
    .map((variant) => marksIn(variant, holes));
  const all = new Map(variants.flat().map((mark) => [mark.id, mark]));
  const choosers = forms.flatMap((form) =>
    Array.from(form.matchAll(/\{\s*([^\s{},]+)\s*,\s*(?:plural|select|choice)/g), ([, name = '']) => name),
  );
  const partly = [...all.keys()].filter((id) => variants.some((marks) => !marks.some((mark) => mark.id === id)));
  const counters = variants.length > 1 ? ['count', 'n', 'num', 'number', 'smart_count', '%1d', '%1i'] : [];
  return { all, optional: new Set([...choosers, ...partly, ...counters]) };
}

function marksIn(variant: string, holes: Holes): Mark[] {
  let position = 0;
  const placeholders = variant
    .split(HOLE)
    .filter((_, at) => at % 2 === 1)
    .map((number) => holes.at(Number(number)));
  const tags = tagsIn(variant).map((name): Mark => ({ id: `<${name}>`, style: '<', written: `<${name}>` }));
  return [...placeholders.map(({ name, written }) => markOf(name, written, () => ++position)), ...tags];
}

function markOf(name: string, written: string, nextPosition: () => number): Mark {
  const [printf, numbered, bracketed, conversion] = PRINTF.exec(written) ?? [];
  if (printf) return { id: `%${numbered ?? bracketed ?? nextPosition()}${conversion}`, style: '%', written };
  const style = /^[%$#]?[{(<]|^./.exec(written)?.[0] ?? '';
  // Only a name that is filled by replacing text may change its case, as `:Name` does.
  return {
    id: style === ':' ? name.toLowerCase() : name,
    style: written === '#' ? '{' : style,
    written: written === '#' ? `{${name}}` : written,
  };
}
