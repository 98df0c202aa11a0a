import type { MatchKind, Placeholder } from '../match/text-match.js';
import type { Warning } from '../project/warnings.js';
import type { Usage } from '../usages/usage-finder.js';

export type { MatchKind, Placeholder, Usage };

export interface SearchOptions {
  caseSensitive?: boolean;
  wholeWords?: boolean;
  /** The text is a regular expression. */
  regex?: boolean;
  /** Match only entries of this locale. */
  locale?: string;
  /** Match only source texts, or only translations. */
  in?: 'source' | 'translation';
  /** Match only the names of files. */
  fileOnly?: boolean;
  /** Follow only the best keys; the others are counted in `moreKeys`. */
  maxKeys?: number;
  /** Fill `maxKeys` with partial matches also when a text matches whole; else they are only named, in `otherKeys`. */
  keepPartial?: boolean;
}

/** Lines and columns count from 1; columns are UTF-16 code units. */
export interface SearchResult {
  schema: 1;
  query: string;
  /** Best first. */
  keys: KeyResult[];
  /** Under `maxKeys`: the next best keys, which were not followed. */
  otherKeys?: Suggestion[];
  /** How many keys `maxKeys` left out besides. */
  moreKeys?: number;
  /** Direct hits that are neither an entry nor a usage of a key that matched. */
  text: TextHit[];
  /** The files whose name holds the text. */
  files: string[];
  /** The nearest entries, when none explains the text. */
  suggestions?: Suggestion[];
  warnings: Warning[];
}

export interface KeyResult {
  key: string;
  namespace?: string;
  context?: string;
  match: MatchKind;
  matchedBy: 'text' | 'key';
  /** The text that matched best, as the catalog has it, and its locale. */
  text: string;
  locale: string | null;
  /** What each placeholder of `text` took. */
  placeholders: Placeholder[];
  /** The text in the source locale, when that is not `text`. */
  sourceText?: string;
  /** Other keys that repeat this one's text by reference. Their usages are listed here too. */
  aliases?: string[];
  /** In every locale and form: the best match, the other matches, then the rest. */
  entries: EntryResult[];
  /** For a key with no usage: a framework looks it up by itself. */
  implicit?: boolean;
  /** For a key with no usage: a few places that spell it, in files that are not read as code. */
  writtenIn?: { file: string; line: number }[];
  /** Certain ones first. */
  usages: Usage[];
}

export interface EntryResult {
  file: string;
  line: number;
  column: number;
  /** Null for a catalog that names none. */
  locale: string | null;
  value: string;
  /** A plural category, list index or attribute. */
  form?: string;
  /** The untranslated text, in formats that keep it beside the translation. */
  source?: string;
  fuzzy?: boolean;
  /** Which of its texts matched, if one did. */
  matched?: 'value' | 'source' | 'key';
}

export interface TextHit {
  file: string;
  line: number;
  column: number;
  text: string;
  /** For a message in code that shows the query once its values are filled in. */
  placeholders?: Placeholder[];
  inCatalog?: boolean;
}

export interface Suggestion {
  key: string;
  value: string;
  locale: string | null;
  file: string;
  line: number;
}
