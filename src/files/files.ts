import { closeSync, fstatSync, openSync, readSync, constants } from 'node:fs';
import type { ProjectFiles } from '#api';
import { codeOf, messageOf } from '../project/errors.js';
import type { Warnings } from '../project/warnings.js';
import { decode, type EncodingReader } from './decode.js';
import { Lines } from './lines.js';
import type { Observations } from './observations.js';
import { isUnder } from './paths.js';
import { escapeRegex, pathsIn, reaching, ripgrep, type RipgrepRun } from './ripgrep.js';
import { ABSENT, stampAt, stampFrom, UNSURE } from './stamp.js';

export const LARGEST_FILE = 128 * 1024 * 1024;

export interface FileQuery {
  /** Regular expressions that mean the same to ripgrep and to JavaScript. */
  patterns: string[];
  /** Endings of file names. Absent: every file. */
  extensions?: readonly string[];
  ignoreCase?: boolean;
  /** Spares reading the files that it refuses. */
  where?(path: string): boolean;
}

/** The one way in for the files of a project. It shows them as they were when first asked for. */
export class Files {
  readonly root: string;
  /** Text that stands in for what is on disk: an editor's unsaved buffers. */
  readonly overlays = new Map<string, string>();
  /** Kept only for a project that is opened for one question. */
  readonly observations: Observations | undefined;
  readonly #walked: readonly string[];
  readonly #warnings: Warnings;
  readonly #texts = new Map<string, string | undefined>();
  readonly #lines = new Map<string, Lines>();
  #listing: Promise<ProjectFiles> | undefined;

  /** `named` are paths that the user gave, which count even when they are ignored. */
  constructor(root: string, warnings: Warnings, named: readonly string[] = [], observations?: Observations) {
    this.observations = observations;
    this.root = root;
    this.#warnings = warnings;
    this.#walked = [...new Set(['', ...named])];
  }

  /** The files that are not ignored, sorted. */
  list(): Promise<ProjectFiles> {
    this.#listing ??= this.ripgrep({ options: ['--files'], paths: this.#walked, sparesCore: true }).then((output) =>
      this.#view(pathsIn(output)),
    );
    return this.#listing;
  }

  /** The files in which some line fits a pattern, sorted: one pass of ripgrep. */
  async matching({ patterns, extensions, ignoreCase, where }: FileQuery): Promise<string[]> {
    const wanted = await this.withEndings(extensions);
    const paths = where ? wanted.filter(where) : wanted;
    if (patterns.length === 0 || paths.length === 0) return [];
    const options = ['--files-with-matches', ...(ignoreCase ? ['--ignore-case'] : [])];
    const found = new Set(pathsIn(await this.ripgrep({ patterns, ...reaching(paths, this.#walked, options) })));
    // ripgrep cannot see unsaved text, nor be told a name that is not UTF-8.
    return paths.filter((path) => found.has(path) || this.overlays.has(path) || path.includes('\ufffd'));
  }

  /** Runs ripgrep in the root. */
  ripgrep(request: Omit<RipgrepRun, 'root'>): Promise<Buffer> {
    const run = { ...request, root: this.root };
    const output = ripgrep(run, this.#warnings);
    this.observations?.notePass(run, output);
    return output;
  }

  /** Differs after any edit of the file, unless it is `UNSURE`. */
  stamp(path: string): string {
    const stamp = this.overlays.has(path) ? UNSURE : stampAt(`${this.root}/${path}`);
    this.observations?.noteStamp(path, stamp);
    return stamp;
  }

  /** The listed files whose names end in one of the endings; all of them by default. */
  async withEndings(endings?: readonly string[]): Promise<readonly string[]> {
    const { paths } = await this.list();
    if (!endings) return paths;
    const hasEnding = new RegExp(`\\.(?:${endings.map(escapeRegex).join('|') || '\0'})$`, 'i');
    return paths.filter((path) => hasEnding.test(path));
  }

  /** The decoded text; undefined for a file that is absent, binary or unreadable. */
  read(path: string): string | undefined {
    if (!this.#texts.has(path)) this.#texts.set(path, this.readOnce(path));
    return this.overlays.get(path) ?? this.#texts.get(path);
  }

  /** As `read`, without keeping the text in memory. */
  readOnce(path: string, declaredEncoding?: EncodingReader): string | undefined {
    const bytes = this.bytes(path);
    return bytes && decode(bytes, declaredEncoding);
  }

  bytes(path: string): Buffer | undefined {
    const overlay = this.overlays.get(path);
    if (overlay !== undefined) return Buffer.from(overlay);
    // Paths also come from imports in the searched code, which must not lead out of the project.
    if (/(?:^|[\\/])\.\.(?:[\\/]|$)/.test(path)) return undefined;
    let descriptor: number | undefined;
    try {
      // Without O_NONBLOCK, opening a named pipe would wait for ever.
      descriptor = openSync(`${this.root}/${path}`, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
      const stats = fstatSync(descriptor);
      this.observations?.noteStamp(path, stampFrom(stats));
      if (stats.size > LARGEST_FILE) throw new Error(`larger than the limit of ${LARGEST_FILE >> 20} MB`);
      if (!stats.isFile()) return undefined;
      const bytes = Buffer.allocUnsafe(stats.size);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, stats.size, 0));
    } catch (error) {
      this.observations?.noteStamp(path, codeOf(error) === 'ENOENT' ? ABSENT : this.stamp(path));
      this.#warnUnread(path, error);
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  lines(path: string): Lines {
    let lines = this.#lines.get(path);
    if (!lines) this.#lines.set(path, (lines = new Lines(this.read(path) ?? '')));
    return lines;
  }

  /** For long-running callers: drops what is known of a changed file or folder, and of which files exist. */
  forget(changed = ''): void {
    this.#listing = undefined;
    for (const known of [this.#texts, this.#lines]) {
      for (const path of known.keys()) if (isUnder(changed, path)) known.delete(path);
    }
  }

  #view(paths: string[]): ProjectFiles {
    let known: Set<string> | undefined;
    return { paths, has: (path) => (known ??= new Set(paths)).has(path), read: (path) => this.read(path) };
  }

  #warnUnread(file: string, error: unknown): void {
    const isAbsent = codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
    if (isAbsent && file.includes('\ufffd')) this.#warnings.add({ file, message: 'not read: its name is not UTF-8' });
    if (isAbsent) return;
    this.#warnings.add({
      file,
      message: `not read: ${codeOf(error) === 'EACCES' ? 'Permission denied' : messageOf(error)}`,
    });
  }
}
