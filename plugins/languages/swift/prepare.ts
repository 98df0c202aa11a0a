const DIRECTIVE = /#(?<=^[ \t]{0,200}#)(?:if|elseif|else|endif)\b[^\r\n/]*/gm;
const ARITHMETIC = /(?<=\s)[-+*/%](?=\s)/g;
const NEGATION = /(?<=[\s([])[!-](?=[a-zA-Z_$(])/g;
const LABEL_IN_HOLE = /, ?\w{1,40}:(?<=\\\((?:[^()"\n]|\([^()\n]{0,80}\)){1,120})/g;
const EMPTY_TUPLE = /(?<=(?:[(=]|return|returning:) ?)\(\)(?! ?(?:->|async|throws))/g;

/** Spells valid code that the grammar misreads in a way that it reads well. */
export function prepare(text: string): string {
  return (
    text
      // `#if` is not understood between the modifiers of a view, or around members. All branches are read.
      .replace(DIRECTIVE, (directive) => ' '.repeat(directive.length))
      // `a + f()` is read as `(a + f)()`, and `!f()` as `(!f)()`. Bitwise operators bind as they should.
      .replace(ARITHMETIC, '|')
      .replace(NEGATION, ' ')
      // `\(price, format: .number)` is one hole, so it is made one expression.
      .replace(LABEL_IN_HOLE, (label) => ' |'.padEnd(label.length))
      // The empty tuple is not known as a value.
      .replace(EMPTY_TUPLE, '[]')
  );
}
