import type { CatalogView, I18nPlugin, I18nProject, KeyName, SourceFile } from '#api';
import type { ProjectIndex } from '../catalog/project-index.js';
import type { CatalogEntry, CatalogInfo } from '../catalog/types.js';
import { textPattern } from '../files/text-pattern.js';
import { composed } from '../match/fold.js';
import { Query } from '../match/query.js';
import { readsFormat } from '../registry/frameworks.js';
import { SimilarKeys } from './similar-keys.js';

/** What i18n plugins see of the project. Files of one package share a view, which plugins may use as a cache key. */
export class PluginViews {
  readonly #index: ProjectIndex;
  readonly #views = new Map<string, I18nProject>();
  readonly #searches = new Map<string, Promise<string[]>>();
  readonly #withOwnCatalog: Set<string>;

  constructor(index: ProjectIndex) {
    this.#index = index;
    this.#withOwnCatalog = new Set(index.catalogs.files.filter(({ local }) => local).map(({ path }) => path));
  }

  for(plugin: I18nPlugin, path: string): I18nProject {
    const { listing, packages, sources } = this.#index;
    const identity = `${plugin.id}\0${this.#withOwnCatalog.has(path) ? path : packages.of(path)}`;
    let view = this.#views.get(identity);
    if (!view) {
      view = {
        ...listing,
        catalog: this.#catalogView(plugin, path),
        packageOf: (other) => packages.of(other),
        source: (other) => sources.get(other),
        embedded: (file, region) => sources.embedded(file, region),
        resolveImport: (file, source) => resolveImport(this.#index, file, source),
        filesWith: (texts) => this.#filesWith(texts),
      };
      this.#views.set(identity, view);
    }
    return view;
  }

  #filesWith(texts: string[]): Promise<string[]> {
    const { files, codeEndings } = this.#index.project;
    const identity = texts.join('\0');
    let search = this.#searches.get(identity);
    if (!search)
      this.#searches.set(
        identity,
        (search = files.matching({ patterns: texts.map(textPattern), extensions: codeEndings })),
      );
    return search;
  }

  #catalogView(plugin: I18nPlugin, path: string): CatalogView {
    const { catalogs, packages, messages } = this.#index;
    const user = packages.of(path);
    const isReachable = (catalog: CatalogInfo) =>
      readsFormat(plugin, [catalog.format]) &&
      (catalog.local ? catalog.path === path : packages.reach(user, messages.homeOf(catalog)) !== undefined);
    const exists = (key: string, fits: (entry: CatalogEntry) => boolean) => {
      for (const entry of catalogs.named(composed(key), isReachable)) if (fits(entry)) return true;
      return false;
    };
    const has = ({ key, namespace, context }: KeyName): boolean => {
      const within = (wanted: string | undefined) => (entry: CatalogEntry) =>
        entry.context === context && entry.namespace === wanted;
      if (namespace !== undefined)
        return exists(key, within(namespace)) || exists(`${namespace}.${key}`, within(undefined));
      return (
        exists(key, (entry) => entry.context === context) ||
        catalogs.splitNamespace(key).some((name) => exists(name.key, within(name.namespace)))
      );
    };
    let namespaces: string[] | undefined;
    let similarKeys: SimilarKeys | undefined;
    return {
      get namespaces() {
        return (namespaces ??= [
          ...new Set(catalogs.files.filter(isReachable).flatMap((info) => info.namespaces ?? info.namespace ?? [])),
        ].sort());
      },
      has,
      keysLike: (identifier) => (similarKeys ??= new SimilarKeys(catalogs, isReachable)).like(identifier),
      keysWithText: (text) => {
        const ids = catalogs.idsWithLetters(new Query(text).letters(), isReachable);
        const entries = ids
          .flatMap((id) => catalogs.entry(id) ?? [])
          .filter(({ value, source }) => value === text || source === text);
        return [
          ...new Map(
            entries.map(({ key, namespace, context }) => [
              `${key}\0${namespace}\0${context}`,
              { key, namespace, context },
            ]),
          ).values(),
        ];
      },
    };
  }
}

/** The file that an import means. A template's imports are those of its family's language. */
export async function resolveImport(
  { project, listing }: ProjectIndex,
  file: SourceFile,
  source: string,
): Promise<string | undefined> {
  const { registry } = project;
  const own = registry.language(file.language);
  const imported = file.imports.find((each) => each.source === source) ?? { source, imported: '*', at: 0 };
  for (const language of [own, registry.language(own?.family ?? '')]) {
    const implementation = language && (await registry.load(language));
    if (language && implementation?.resolveImport) {
      return (await registry.guard(language, () => implementation.resolveImport?.(imported, file.path, listing)))?.[0];
    }
  }
  return undefined;
}
