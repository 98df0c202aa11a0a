const COMMENT_OR_SPACE_BEFORE_BRACE = /\/\/.*| (?=\})/g;
const LAST_LETTER_OF_TYPE_ARGUMENTS = /\w(?=>{1,4}\()(?<=<[\w.,<>?* ]{1,120}\w)(?<!\bclass \w{1,80}<[^()]{1,120})/g;

/** Spells valid code that the grammar misreads in a way that it reads well. */
export function prepare(text: string): string {
  return (
    text
      // The last member of a class must end its line.
      .replace(COMMENT_OR_SPACE_BEFORE_BRACE, (found) => (found === ' ' ? '\n' : found))
      // `load<Item>(id)` is read as two comparisons, which `load<Ite?>(id)` cannot be.
      .replace(LAST_LETTER_OF_TYPE_ARGUMENTS, (letter, at: number) => (/\w/.test(text.charAt(at - 1)) ? '?' : letter))
  );
}
