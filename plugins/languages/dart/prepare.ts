const TYPE_ARGUMENTS_OF_CALL = /(?<=\w)<\w[\w.,<>? ]{0,120}>(?=\((?!\)))/g;
const COMMENT_OR_GAP_BETWEEN_STRINGS = /(?<!:)\/\/.*|(?<=['"])\s*[ \t](?=r?['"])/g;

/** Spells valid code that the grammar misreads in a way that it reads well. */
export function prepare(text: string): string {
  return (
    text
      // `load<Item>(id)` is read as two comparisons, so type arguments are kept only where no arguments follow.
      .replace(TYPE_ARGUMENTS_OF_CALL, (found) => (isBalanced(found) ? ' '.repeat(found.length) : found))
      // Adjacent literals are one node, in which the quotes between them would pass for text.
      .replace(COMMENT_OR_GAP_BETWEEN_STRINGS, (found) => (found.startsWith('/') ? found : `${found.slice(0, -1)}+`))
  );
}

function isBalanced(brackets: string): boolean {
  return brackets.split('<').length === brackets.split('>').length;
}
