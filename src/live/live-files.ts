import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ProjectFiles } from '#api';
import { type FileQuery, Files } from '../files/files.js';
import type { Project } from '../project/project.js';
import { CodeTexts } from './code/code-texts.js';
import { leadsOutside } from './confinement.js';
import { type Changes, Disk } from './disk/disk.js';

/** Past this many changed paths, as after a switch of branches, it is quicker to forget all. */
const MOST_SINGLE_CHANGES = 200;

/** The files of a project as they are now, with unsaved buffers in place of what is on disk. */
export class LiveFiles extends Files {
  readonly #disk: Disk;
  readonly #code: CodeTexts;
  readonly #isConfined: boolean;
  readonly #listAnew: () => Promise<readonly string[]>;
  #onDisk: readonly string[] | undefined;
  #paths: readonly string[] = [];
  #view = this.#viewOf([]);

  /** Files that are `confined` are not read through links that lead out of the project. */
  constructor({ root, warnings, targets, codeEndings }: Project, isConfined: boolean) {
    super(root, warnings, targets);
    this.#disk = new Disk(root);
    this.#code = new CodeTexts(this, codeEndings);
    this.#isConfined = isConfined;
    this.#listAnew = async () => (await new Files(root, warnings, targets).list()).paths;
  }

  /** Reads all code now. False for a project that is too large to keep in memory. */
  preload(): boolean {
    return this.#code.preload();
  }

  /** Takes in the changes on disk and in the `buffers`. Undefined when there were none that count. */
  async catchUp(buffers: ReadonlyMap<string, string>): Promise<Changes | undefined> {
    const { paths: onDisk, isListingStale: mustList } = await this.#disk.changes();
    const paths = [...onDisk, ...this.#takeIn(buffers)];
    for (const path of paths.length > MOST_SINGLE_CHANGES ? [''] : paths) this.forget(path);
    if (mustList || !this.#onDisk) this.#onDisk = await this.#disk.observe(this.#listAnew);
    else if (paths.length === 0) return undefined;

    const unsaved = [...this.overlays.keys()].filter((path) => !existsSync(join(this.root, path)));
    const isListingStale = this.#setPaths(unsaved.length > 0 ? [...this.#onDisk, ...unsaved].sort() : this.#onDisk);
    if (paths.length === 0 && !isListingStale) return undefined;
    // Plugins keep what they learn of the project under this object.
    this.#view = this.#viewOf(this.#paths);
    return { paths, isListingStale };
  }

  override async list(): Promise<ProjectFiles> {
    return this.#view;
  }

  override async matching(query: FileQuery): Promise<string[]> {
    return this.#code.matching(query)?.filter((path) => query.where?.(path) ?? true) ?? super.matching(query);
  }

  override bytes(path: string): Buffer | undefined {
    this.#disk.follow(path);
    const isOutside = this.#isConfined && !this.#disk.isListed(path) && leadsOutside(this.root, path);
    return isOutside ? undefined : super.bytes(path);
  }

  override forget(changed = ''): void {
    super.forget(changed);
    this.#code.forget(changed);
  }

  close(): void {
    this.#disk.close();
  }

  #takeIn(buffers: ReadonlyMap<string, string>): string[] {
    const known = new Set([...buffers.keys(), ...this.overlays.keys()]);
    const changed = [...known].filter((path) => buffers.get(path) !== this.overlays.get(path));
    this.overlays.clear();
    for (const [path, text] of buffers) this.overlays.set(path, text);
    return changed;
  }

  /** False when they are the same as before. */
  #setPaths(paths: readonly string[]): boolean {
    if (paths.length === this.#paths.length && paths.every((path, at) => path === this.#paths[at])) return false;
    // A file that was ignored for a while may have changed unseen.
    const now = new Set(paths);
    const gone = this.#paths.filter((path) => !now.has(path));
    for (const path of gone.length > MOST_SINGLE_CHANGES ? [''] : gone) this.forget(path);
    this.#paths = paths;
    this.#code.setPaths(paths);
    return true;
  }

  #viewOf(paths: readonly string[]): ProjectFiles {
    const has = (path: string) => this.#disk.isListed(path) || (this.overlays.has(path) && paths.includes(path));
    return { paths, has, read: (path) => this.read(path) };
  }
}
