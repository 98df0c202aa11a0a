/** A string, or the id of a capture. */
export type Operand = string | number;

/** Says whether a match passes, given the texts that each of its captures has. */
export type Test = (textsOf: (capture: number) => string[]) => boolean;

const OPERATOR = /^(any-(?!of))?(not-)?(eq|match|any-of)\?$/;

/** The standard predicates. Of a repeated capture every node must pass, or with `any-` some node. */
export function testOf(operator: string, [subject, ...others]: Operand[]): Test {
  const [, some, not, comparison] = OPERATOR.exec(operator) ?? [];
  if (!comparison)
    throw new Error(`#${operator} is unknown; there are #eq?, #match?, #any-of? and their not- and any- forms`);
  if (typeof subject !== 'number') throw new Error(`the first argument of #${operator} must be a capture`);
  if (comparison !== 'any-of' && others.length !== 1) throw new Error(`#${operator} takes two arguments`);
  if (comparison !== 'eq' && others.some((other) => typeof other === 'number')) {
    throw new Error(`#${operator} compares with strings, not with a capture`);
  }
  const [other] = others;
  const regex = comparison === 'match' ? regexOf(String(other)) : undefined;
  return (textsOf) => {
    const candidates = typeof other === 'number' ? textsOf(other) : others;
    const passes = (text: string) => (regex ? regex.test(text) : candidates.includes(text)) !== Boolean(not);
    return some ? textsOf(subject).some(passes) : textsOf(subject).every(passes);
  };
}

/** Queries written for other tools may start with Rust's `(?i)`. */
function regexOf(source: string): RegExp {
  return source.startsWith('(?i)') ? new RegExp(source.slice(4), 'i') : new RegExp(source);
}
