import type { FormatPlugin } from './format.js';
import type { I18nPlugin } from './i18n.js';
import type { LanguagePlugin } from './language.js';

/** The version of this contract. It changes only when old plugins could no longer run. */
export const API_VERSION = 1;

/** The default export of a plugin module. It is read at every start, so keep heavy code behind `load`. */
export interface Plugin {
  name: string;
  apiVersion: typeof API_VERSION;
  languages?: LanguagePlugin[];
  i18n?: I18nPlugin[];
  formats?: FormatPlugin[];
  /** Runs once when a command, or a call of the library, ends. */
  dispose?(): void | Promise<void>;
}

/** What `load` is given. */
export interface LoadContext {
  /** The plugin's table in the configuration. */
  options: Readonly<Record<string, unknown>>;
}

/** A stretch of a file's decoded text, in UTF-16 code units from 0. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** `certain`: the rules of the framework or language lead there. `possible`: they do not rule it out. */
export type Confidence = 'certain' | 'possible';

/** Read-only access to the searched project. Paths are relative to its root and use `/`. */
export interface ProjectFiles {
  /** Every file that is not ignored. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** The decoded text, or undefined for a file that is absent or unreadable. */
  read(path: string): string | undefined;
}
