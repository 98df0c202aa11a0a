/**
 * Marks in a message beyond the common ones (printf, braces, ICU, `:name`, pipes, HTML and
 * Markdown), which cs reads in every catalog.
 */
export interface Notation {
  /** Replaced by a value at run time. Group 1, if there is one, is the name. */
  placeholders?: RegExp[];
  /** Replaced by another entry. The first group that took part is its key. */
  links?: RegExp[];
  /** Shown as the text of group 1, or as nothing. */
  literals?: RegExp[];
}
