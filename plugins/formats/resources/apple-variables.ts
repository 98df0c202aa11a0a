import type { Entry, Span } from '#api';

/** One of the texts that a variable such as `%#@files@` can stand for. */
export interface Variant extends Span {
  form: string;
  text: string;
}

export type Variables = Map<string, Variant[]>;

const VARIABLE = /%(?:\d+\$)?#@([^@\s]{1,100})@/g;

/** Variables can hold each other, so the replacements in one message are counted. */
const MAX_REPLACEMENTS = 64;

/** With one variable, each variant is a form of the entry. With more, `message` holds all of their combinations. */
export function withVariables(entry: Entry, variables: Variables): Entry[] {
  const names = [...entry.value.matchAll(VARIABLE)].map(([, name]) => name!);
  const variants = variables.get(names[0] ?? '');
  if (!variants?.length) return [entry];
  if (names.length === 1 && variants.length <= MAX_REPLACEMENTS && !variants.some(({ text }) => text.includes('#@'))) {
    return variants.map(({ form, text, start, end }) => {
      const value = entry.value.replace(VARIABLE, () => text);
      return { ...entry, value, form: entry.form ? `${entry.form}.${form}` : form, start, end };
    });
  }
  const value = expand(entry.value, variables, (all, inner) => {
    return inner((all.find(({ form }) => form === 'other') ?? all[0]!).text);
  });
  const message = expand(entry.value, variables, (all, inner) => {
    return `{count, plural, ${all.map(({ form, text }) => `${form} {${inner(text)}}`).join(' ')}}`;
  });
  return [{ ...entry, value, message }];
}

type Writer = (variants: Variant[], expandInner: (text: string) => string) => string;

function expand(format: string, variables: Variables, write: Writer): string {
  let replacements = 0;
  const inner = (text: string): string =>
    text.replace(VARIABLE, (written, name: string) => {
      const variants = variables.get(name);
      return variants?.length && replacements++ < MAX_REPLACEMENTS ? write(variants, inner) : written;
    });
  return inner(format);
}
