const DIRECTIVE = /#(?<=^[ \t]{0,200}#)(?:if|elseif|else|endif)\b[^\r\n/]*/gm;
const AVAILABILITY = /#(?:un)?available ?\([^()"]{0,200}\)/g;
const MACRO_MARK = /(?<!["#\\])#(?=[a-zA-Z])/g;
const LEADING_ARITHMETIC = /[ \t][-+*/%](?=\s)(?<=^[ \t]{1,200}.)/gm;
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
      // Nor are other marks that start with `#`, so a macro is read as a call.
      .replace(AVAILABILITY, (condition) => 'true'.padEnd(condition.length))
      .replace(MACRO_MARK, ' ')
      // `a + f()` is read as `(a + f)()`, and `!f()` as `(!f)()`. `|` binds as it should, and `||` may start a line.
      .replace(LEADING_ARITHMETIC, '||')
      .replace(ARITHMETIC, '|')
      .replace(NEGATION, ' ')
      // `\(price, format: .number)` is one hole, so it is made one expression.
      .replace(LABEL_IN_HOLE, (label) => ' |'.padEnd(label.length))
      // The empty tuple is not known as a value.
      .replace(EMPTY_TUPLE, '[]')
  );
}
