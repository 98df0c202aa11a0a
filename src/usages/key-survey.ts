import type { SourceFile } from '#api';
import type { ProjectIndex } from '../catalog/project-index.js';
import { isTestPath } from '../files/paths.js';
import { familyOf } from '../registry/family.js';
import { remembered } from '../util/collections.js';

/** The share of a form's uses that must be keys. Some keys in code are always missing. */
const LEAST_SHARE = 0.85;
/** Below this share in the file in hand, the rest of the project is not asked. */
const LEAST_LOCAL_SHARE = 0.4;
/** Plain words are keys by chance far more often than `orders.title` is, so they count for less. */
const PLAIN_WORD = 0.3;
const MOST_SAMPLES = 120;

/** Settings, permissions and the like are often named as their labels are. */
export const OTHER_PURPOSE =
  /setting|config|pref|option|param|permission|polic|role|route|feature|flag|event|track|emit|^(?:can|has|is|log)$/i;

/** A way to write keys. */
export interface Form {
  /** As a reason shows it. */
  label: string;
  uses: RegExp;
  /** For ripgrep. */
  pattern: string;
}

/** Of the distinct texts that a form is written with. */
export interface Tally {
  keys: number;
  count: number;
  /** The keys, weighed by how unlikely each is to be one by chance. */
  evidence: number;
}

/** Counts how often a form of code, such as `say("…")`, is written with a key. A form's first filled group is its text. */
export class KeySurvey {
  readonly #index: ProjectIndex;
  readonly #tallies = new Map<string, Promise<Tally>>();

  constructor(index: ProjectIndex) {
    this.#index = index;
  }

  /** Whether a file gives reason to ask the whole project about a form. */
  isPromising(form: RegExp, { path, text }: SourceFile): boolean {
    const { keys, count } = this.#tallyIn(form, [text]);
    return keys >= count * LEAST_LOCAL_SHARE && !isTestPath(path);
  }

  /** The code, besides tests, in which ripgrep finds one of the patterns. */
  filesWith(patterns: string[], extensions = this.#index.project.codeEndings): Promise<string[]> {
    return this.#index.project.files.matching({ patterns, extensions, where: (path) => !isTestPath(path) });
  }

  /** The endings of the languages that share their names with a file's; of all code where it has no language. */
  endingsOfKin(path: string): readonly string[] {
    const { registry, codeEndings } = this.#index.project;
    const language = registry.languageOf(path);
    if (!language) return codeEndings;
    return registry.endings((other) => familyOf(other) === familyOf(language));
  }

  /** Over the whole project, or its files with some endings. Each form is counted once. */
  tallyOf({ label, uses, pattern }: Form, extensions?: readonly string[]): Promise<Tally> {
    return remembered(this.#tallies, `${label}\0${extensions}`, async () =>
      this.tally(uses, await this.filesWith([pattern], extensions)),
    );
  }

  tally(form: RegExp, paths: readonly string[]): Tally {
    return this.#tallyIn(form, this.#textsOf(paths));
  }

  *#textsOf(paths: readonly string[]): Generator<string> {
    for (const path of paths) yield this.#index.project.files.read(path) ?? '';
  }

  #tallyIn(form: RegExp, texts: Iterable<string>): Tally {
    const samples = new Set<string>();
    for (const text of texts) {
      for (const groups of text.matchAll(form))
        if (samples.size < MOST_SAMPLES) samples.add(groups.slice(1).find(Boolean) ?? '');
      if (samples.size === MOST_SAMPLES) break;
    }
    const keys = [...samples].filter((sample) => this.#index.catalogs.hasQualified(sample));
    const evidence = keys.reduce((sum, key) => sum + (isPlainWord(key) ? PLAIN_WORD : 1), 0);
    return { keys: keys.length, count: samples.size, evidence };
  }
}

export function isPlainWord(key: string): boolean {
  return /^[A-Za-z][a-z]*$/.test(key);
}

export function isConsistent({ keys, count, evidence }: Tally, leastEvidence: number): boolean {
  return keys >= count * LEAST_SHARE && evidence >= leastEvidence;
}

export function sampled({ keys, count }: Tally): string {
  return `catalog keys: ${keys} of ${count} sampled`;
}
