import { deserialize, serialize } from 'node:v8';
import type { Region, SourceFile } from '#api';
import { checksum } from '../cache/checksum.js';
import type { Project } from '../project/project.js';
import type { Facts } from './facts.js';
import { createSourceFile } from './source-file.js';

/** The language of a code file that no plugin reads. Only its quoted strings are known. */
const PLAIN_TEXT = 'text';

/** The syntax of the project's files. Each text is parsed once; after that its facts come from memory or the cache. */
export class Sources {
  readonly #project: Project;
  readonly #known = new Map<string, { text: string; source: Promise<SourceFile> }>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** Undefined for a file that is absent, binary or unreadable. */
  async get(path: string): Promise<SourceFile | undefined> {
    const text = this.#project.files.read(path);
    if (text === undefined) return undefined;
    let known = this.#known.get(path);
    if (known?.text !== text) this.#known.set(path, (known = { text, source: this.#load(path, text) }));
    return known.source;
  }

  /** A stretch of a file as another language. All before it is blank, so that offsets stay those of the file. */
  async embedded({ path, text: whole }: SourceFile, { language, start, end }: Region): Promise<SourceFile> {
    const text = whole.slice(start, end).padStart(end);
    return createSourceFile(path, language, text, await this.#factsOf(path, language, text, `@${start}`));
  }

  async #load(path: string, text: string): Promise<SourceFile> {
    const language = this.#project.registry.languageOf(path)?.id ?? PLAIN_TEXT;
    return createSourceFile(path, language, text, await this.#factsOf(path, language, text));
  }

  async #factsOf(path: string, language: string, text: string, part = ''): Promise<Facts> {
    const { cache, registry } = this.#project;
    // V8's own format keeps shared objects shared, and is read faster than code that has only just started could.
    const [name, input] = [
      `syntax:${path}${part}`,
      [registry.fingerprint, process.versions.v8, language, checksum(text)].join(),
    ];
    const cached = cache.read(name, input);
    if (cached) return deserialize(cached) as Facts;
    const { FactReader } = await import('./reader.js');
    const reader = new FactReader(this.#project, path);
    const facts = await reader.read(language, text);
    // A file that was read only in part is read again next time, so that its warning is given again.
    if (reader.isComplete && cache.folder) cache.write(name, input, serialize(facts));
    return facts;
  }
}
