import { closeSync, fstatSync, openSync, readFileSync, constants } from 'node:fs';
import { join } from 'node:path';
import type { ProjectFiles } from '#api';
import { codeOf, messageOf } from '../project/errors.js';
import type { Warnings } from '../project/warnings.js';
import { decode, type EncodingReader } from './decode.js';
import { Lines } from './lines.js';
import { byEnding, isUnder } from './paths.js';
import { pathsIn, ripgrep } from './ripgrep.js';

export const LARGEST_FILE = 128 * 1024 * 1024;

export interface FileQuery {
  /** Regular expressions that mean the same to ripgrep and to JavaScript. */
  patterns: string[];
  /** Endings of file names. Absent: every file. */
  extensions?: readonly string[];
  ignoreCase?: boolean;
}

/** The one way in for the files of a project. It shows them as they were when first asked for. */
export class Files {
  readonly root: string;
  /** Text that stands in for what is on disk: an editor's unsaved buffers. */
  readonly overlays = new Map<string, string>();
  readonly #walked: readonly string[];
  readonly #warnings: Warnings;
  readonly #texts = new Map<string, string | undefined>();
  readonly #lines = new Map<string, Lines>();
  #listing: Promise<ProjectFiles> | undefined;

  /** `named` are paths that the user gave, which count even when they are ignored. */
  constructor(root: string, warnings: Warnings, named: readonly string[] = []) {
    this.root = root;
    this.#warnings = warnings;
    this.#walked = [...new Set(['', ...named])];
  }

  /** The files that are not ignored, sorted. */
  list(): Promise<ProjectFiles> {
    this.#listing ??= ripgrep({ root: this.root, options: ['--files'], paths: this.#walked }, this.#warnings).then(
      (output) => this.#view(pathsIn(output)),
    );
    return this.#listing;
  }

  /** The files in which some line fits a pattern, sorted: one pass of ripgrep. */
  async matching({ patterns, extensions, ignoreCase }: FileQuery): Promise<string[]> {
    if (patterns.length === 0 || extensions?.length === 0) return [];
    const options = ['--files-with-matches', ...(ignoreCase ? ['--ignore-case'] : []), ...typeOptions(extensions)];
    const found = pathsIn(await ripgrep({ root: this.root, options, patterns, paths: this.#walked }, this.#warnings));
    // ripgrep does not filter named files by type, and cannot see unsaved text.
    const candidates = this.overlays.size > 0 ? [...new Set([...found, ...this.overlays.keys()])].sort() : found;
    const endings = extensions && new Map(extensions.map((ending) => [ending, true]));
    return endings ? candidates.filter((path) => byEnding(path, endings)) : candidates;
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
      descriptor = openSync(join(this.root, path), constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
      const stats = fstatSync(descriptor);
      if (stats.size > LARGEST_FILE) throw new Error(`larger than the limit of ${LARGEST_FILE >> 20} MB`);
      return stats.isFile() ? readFileSync(descriptor) : undefined;
    } catch (error) {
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

/** Types, unlike globs, do not override `.gitignore`. */
export function typeOptions(extensions: readonly string[] | undefined): string[] {
  if (!extensions) return [];
  const endings = new Set(extensions.map((ending) => ending.slice(ending.lastIndexOf('.') + 1)));
  if ([...endings].some((ending) => /[^\w+-]/.test(ending))) return [];
  const spellings = [...endings].flatMap((ending) => [
    ending,
    ending.toUpperCase(),
    ending.charAt(0).toUpperCase() + ending.slice(1),
  ]);
  return [...new Set(spellings)].map((ending) => `--type-add=wanted:*.${ending}`).concat('--type=wanted');
}
