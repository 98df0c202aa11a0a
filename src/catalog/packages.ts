import type { ProjectFiles } from '#api';
import { fileName, folderOf, isUnder } from '../files/paths.js';
import { escapeRegex } from '../files/ripgrep.js';
import { addTo } from '../util/collections.js';

/** How a package comes to use another's catalogs. Of two that define a key, the lower `rank` serves it. */
export interface Reach {
  rank: number;
  /** False when nothing shows that the catalogs are loaded there. */
  isSure: boolean;
}

const DECLARED_NAME = /^\s*\{?\s*"?name"?\s*[:=]\s*["']?([^"'\s,]+)/m;

/** The packages of a project, each known by its folder, and which of them can use whose catalogs. */
export class Packages {
  readonly #files: ProjectFiles;
  readonly #manifests = new Map<string, string[]>();
  readonly #withCatalogs: Set<string>;
  readonly #dependencies = new Map<string, string[]>();
  readonly #reaches = new Map<string, Reach | undefined>();

  constructor(files: ProjectFiles, manifestNames: readonly string[], catalogPaths: readonly string[]) {
    this.#files = files;
    const alternatives = manifestNames.map((name) =>
      name.startsWith('*') ? escapeRegex(name.slice(1)) : `(?:^|/)${escapeRegex(name)}`,
    );
    const isManifest = new RegExp(`(?:${alternatives.join('|') || '\0'})$`);
    for (const path of files.paths) {
      if (isManifest.test(path)) addTo(this.#manifests, folderOf(path), path);
    }
    this.#withCatalogs = new Set(catalogPaths.map((path) => this.of(path)));
  }

  /** The nearest package around a path; '' is the root. */
  of(path: string): string {
    let folder = folderOf(path);
    while (folder !== '' && !this.#manifests.has(folder)) folder = folderOf(folder);
    return folder;
  }

  /** Undefined when `owner` is another app, whose catalogs `user` does not load. */
  reach(user: string, owner: string): Reach | undefined {
    if (user === owner) return { rank: 0, isSure: true };
    const pair = `${user}\0${owner}`;
    if (!this.#reaches.has(pair)) this.#reaches.set(pair, this.#findReach(user, owner));
    return this.#reaches.get(pair);
  }

  #findReach(user: string, owner: string): Reach | undefined {
    if (isUnder(owner, user)) return { rank: 1 + 1 / (owner.length + 1), isSure: true };
    if (this.#dependsOn(user, owner)) return { rank: 3, isSure: true };
    // A library is shown with the catalogs of the apps that use it.
    const hasOwn = this.#withCatalogs.has(user);
    if (this.#dependsOn(owner, user)) return { rank: 4, isSure: !hasOwn };
    if (!hasOwn) return { rank: 5, isSure: this.#withCatalogs.size === 1 || isUnder(user, owner) };
    const isShared = [...this.#manifests.keys()].some(
      (other) => !isUnder(other, owner) && this.#dependsOn(other, owner),
    );
    return isShared || isUnder(user, owner) ? { rank: 6, isSure: false } : undefined;
  }

  #dependsOn(user: string, owner: string): boolean {
    const seen = new Set([user]);
    for (const each of seen) for (const dependency of this.#dependenciesOf(each)) seen.add(dependency);
    return seen.has(owner);
  }

  /** Manifests differ in form, but all name what they depend on. */
  #dependenciesOf(user: string): string[] {
    let dependencies = this.#dependencies.get(user);
    if (!dependencies) {
      const words = new Set(
        this.#manifestText(user).match(
          /(?<=["'>:/\\]|^\s{1,4})@?[\w.-]+(?:\/[\w.-]+)?(?=["'<:\\])|(?<=\/|projects\.(?:\w+\.)*)[\w-]+/gm,
        ),
      );
      // A build script may spell `design-system` as an identifier.
      const isNamed = (name: string) =>
        words.has(name) || words.has(name.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase()));
      dependencies = [...this.#manifests.keys()].filter(
        (other) => other !== user && other !== '' && isNamed(this.#nameOf(other)),
      );
      this.#dependencies.set(user, dependencies);
    }
    return dependencies;
  }

  #nameOf(folder: string): string {
    return DECLARED_NAME.exec(this.#manifestText(folder))?.[1] ?? fileName(folder);
  }

  #manifestText(folder: string): string {
    return (this.#manifests.get(folder) ?? []).map((path) => this.#files.read(path) ?? '').join('\n');
  }
}
