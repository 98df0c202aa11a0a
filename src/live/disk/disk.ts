import { lstatSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileName, folderOf } from '../../files/paths.js';
import { Checker } from './checker.js';
import type { Observer } from './observer.js';
import { Stamps } from './stamps.js';
import { type EntryKind, IGNORE_FILES, LOCAL_EXCLUDES, observeFolders } from './walk.js';
import { Watcher } from './watcher.js';

export interface Changes {
  /** Files whose content may differ, and folders in which any may. */
  paths: string[];
  /** Files may have come or gone. */
  isListingStale: boolean;
}

/** Tells what has changed in a project's folder. */
export class Disk {
  readonly #root: string;
  readonly #outerRules: Stamps;
  readonly #strays: Stamps;
  #observer: Observer;
  #entries = new Map<string, EntryKind>();
  #listed = new Set<string>();
  /** Folders that seem ignored, but whose files ripgrep lists: the user named them. */
  readonly #starts = new Set(['']);

  constructor(root: string) {
    this.#root = root;
    this.#observer = new Watcher(root);
    this.#strays = new Stamps(root);
    this.#outerRules = new Stamps(root);
    for (const path of outerRuleFiles(root)) this.#outerRules.add(path);
  }

  /** Runs `list`, and from then on notices what would change its result or its files. */
  async observe(list: () => Promise<readonly string[]>): Promise<readonly string[]> {
    this.#entries = observeFolders(this.#root, this.#starts, this.#observer);
    const paths = await list();
    const known = this.#starts.size;
    for (const path of paths) {
      this.#observer.addFile(path);
      if (this.#entries.get(folderOf(path)) !== 'folder') this.#starts.add(folderOf(path));
    }
    this.#observer.sweep();
    this.#listed = new Set(paths);
    return this.#starts.size > known ? this.observe(list) : paths;
  }

  isListed(path: string): boolean {
    return this.#listed.has(path);
  }

  /** Also notices changes of a file that is not listed: an ignored one, a link, or one that is yet to be. */
  follow(path: string): void {
    if (!this.#listed.has(path)) this.#strays.add(path);
  }

  async changes(): Promise<Changes> {
    if (this.#observer instanceof Watcher && this.#observer.isBlind) {
      this.#observer.close();
      this.#observer = new Checker(this.#root);
      return { paths: [''], isListingStale: true };
    }
    const { paths: touched, mayBeNewFiles = false } = await this.#observer.signs();
    const paths = this.#strays.changed();
    let isListingStale = this.#outerRules.changed().length > 0 || mayBeNewFiles;
    for (const path of touched) {
      const [before, now] = [this.#entries.get(path), this.#kindOf(path)];
      if (before === 'folder' || this.#listed.has(path)) paths.push(path);
      // An editor's temporary file has come and gone by now, and a log file was there before.
      const isSameEntry = before === now ? now !== 'folder' : before === 'ignored folder' && now === 'folder';
      isListingStale ||= !isSameEntry || IGNORE_FILES.includes(fileName(path));
    }
    return { paths, isListingStale };
  }

  close(): void {
    this.#observer.close();
  }

  #kindOf(path: string): EntryKind | undefined {
    try {
      const stats = lstatSync(join(this.#root, path));
      return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : undefined;
    } catch {
      return undefined;
    }
  }
}

/** The ignore rules that ripgrep reads from outside the observed folders. */
function outerRuleFiles(root: string): string[] {
  const paths = [
    join(root, LOCAL_EXCLUDES),
    join(process.env.XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'git/ignore'),
  ];
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder))
    paths.push(...IGNORE_FILES.map((name) => join(dirname(folder), name)));
  return paths;
}
