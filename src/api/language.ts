import type { LoadContext, ProjectFiles, Span } from './plugin.js';
import type { Binding, Call, Import, Template, Text } from './syntax.js';

export interface LanguagePlugin {
  id: string;
  title: string;
  /** Endings of file names, lower case, with no leading dot. The longest one that fits a file wins. */
  extensions: string[];
  /** Languages of one family can call each other. Defaults to `id`. */
  family?: string;
  /** Names of the files that mark the root of a package; a leading `*` stands for any text. */
  manifests?: string[];
  load(context: LoadContext): Promise<Language> | Language;
}

/** A language has a grammar, or patterns, or is a template that holds other languages. */
export interface Language {
  grammar?: Grammar;
  patterns?: LanguagePatterns;
  template?(text: string): TemplateParts;
  /** The files that an import may mean, best first. Empty for a module outside the project. */
  resolveImport?(imported: Import, from: string, project: ProjectFiles): string[];
}

export interface Grammar {
  /** The name of a grammar that ships with cs, or the absolute path of a `.wasm` file. */
  wasm: string;
  /** A tree-sitter query that uses the shared capture names. */
  query: string;
  /** A bare name can mean a field of the class around it, with no `this`. */
  implicitThis?: boolean;
}

/** For a language with no grammar. Group 1 of `definitions` and `calls` is the name. */
export interface LanguagePatterns {
  definitions?: RegExp[];
  calls?: RegExp[];
  comments?: RegExp[];
}

/** What a template holds: code in other languages, and the facts of its own syntax. */
export interface TemplateParts {
  regions?: Region[];
  comments?: Span[];
  calls?: Call[];
  strings?: (Text | Template)[];
  bindings?: Binding[];
}

/** Code in another language. A file's regions of one language are parsed together, in order. */
export interface Region extends Span {
  language: string;
  /** Code that is not in the file but makes the region parse, such as a bracket or an `end`. */
  before?: string;
  after?: string;
}
