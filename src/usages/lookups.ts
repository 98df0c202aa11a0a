import type { Clue, I18nPlugin, KeyFacts, KeyName, Lookup, SourceFile, Span } from '#api';
import { inSourceLocale } from '../catalog/locales.js';
import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { firstWhere } from '../catalog/scan.js';
import { lastEnding } from '../files/paths.js';
import { readsFormat } from '../registry/frameworks.js';
import { PluginViews } from './plugin-view.js';

export interface FoundLookup extends Lookup {
  /** Absent for a project's own helper that no framework is known to be behind. */
  plugin?: I18nPlugin;
}

/** Asks the active i18n plugins about files and keys. */
export class Lookups {
  readonly frameworks: readonly I18nPlugin[];
  readonly #index: ProjectIndex;
  readonly #views: PluginViews;
  #endings: Set<string> | undefined;
  readonly #known = new WeakMap<SourceFile, Promise<FoundLookup[]>>();

  constructor(index: ProjectIndex) {
    this.#index = index;
    this.#views = new PluginViews(index);
    this.frameworks = index.frameworks;
  }

  in(file: SourceFile): Promise<FoundLookup[]> {
    let lookups = this.#known.get(file);
    if (!lookups) this.#known.set(file, (lookups = this.#find(file)));
    return lookups;
  }

  async cluesFor(message: Message): Promise<Clue[]> {
    const { registry } = this.#index.project;
    const facts = this.#factsOf(message);
    const clues: Clue[] = [];
    for (const plugin of this.#readersOf(message).filter((each) => this.#hasCodeFor(each))) {
      const pattern = await registry.load(plugin);
      if (pattern?.clues)
        clues.push(...((await registry.guard(plugin, () => [...(pattern.clues?.(facts) ?? [])])) ?? []));
    }
    return clues;
  }

  /** True when a framework looks the key up by itself. */
  async isImplicit(message: Message): Promise<boolean> {
    const { registry } = this.#index.project;
    for (const plugin of this.#readersOf(message)) {
      const pattern = await registry.load(plugin);
      if (await registry.guard(plugin, () => pattern?.isImplicit?.(this.#factsOf(message)))) return true;
    }
    return false;
  }

  /** True for a key that the framework behind a lookup may bring itself. */
  async isSupplied({ plugin }: FoundLookup, name: KeyName): Promise<boolean> {
    const { registry } = this.#index.project;
    const pattern = plugin && (await registry.load(plugin));
    return Boolean(plugin && (await registry.guard(plugin, () => pattern?.isImplicit?.(name))));
  }

  #hasCodeFor({ languages }: I18nPlugin): boolean {
    const { listing, project } = this.#index;
    const present = (this.#endings ??= new Set(listing.paths.map(lastEnding)));
    const endings = project.registry.endings(({ id }) => languages.includes(id));
    return (
      languages.includes('*') || languages.includes('text') || endings.some((ending) => present.has(lastEnding(ending)))
    );
  }

  #readersOf(message: Message): I18nPlugin[] {
    return this.frameworks.filter((plugin) => readsFormat(plugin, message.formats));
  }

  #factsOf({ key, namespace, context, entries }: Message): KeyFacts {
    const [original] = inSourceLocale(entries, this.#index.project.settings.sourceLocale);
    return { key, namespace, context, source: original?.value || entries[0]?.source };
  }

  async #find(file: SourceFile): Promise<FoundLookup[]> {
    const { project, catalogs } = this.#index;
    const formats = [...new Set(catalogs.files.map(({ format }) => format))];
    const found: FoundLookup[] = [];
    for (const plugin of this.frameworks) {
      const readsLanguage = plugin.languages.includes(file.language) || plugin.languages.includes('*');
      const pattern = readsLanguage && readsFormat(plugin, formats) ? await project.registry.load(plugin) : undefined;
      if (!pattern) continue;
      const ask = async () =>
        (await pattern.lookups(file, this.#views.for(plugin, file.path))).map((lookup) => checked(lookup, plugin));
      for (const lookup of (await project.registry.guard(plugin, ask, file.path)) ?? []) found.push(lookup);
    }
    const isClaimed = coverage(found.filter(({ plugin }) => !plugin?.fallback));
    const isNoUsage = coverage(file.comments);
    return found.filter((lookup) => !(lookup.plugin?.fallback && (isClaimed(lookup.start) || isNoUsage(lookup.start))));
  }
}

/** A test for whether any of the spans holds an offset. */
export function coverage(spans: readonly Span[]): (offset: number) => boolean {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return (offset) => {
    const span = merged[firstWhere(0, merged.length, (index) => (merged[index] as Span).end > offset)];
    return span !== undefined && span.start <= offset;
  };
}

function checked(lookup: Lookup, plugin: I18nPlugin): FoundLookup {
  const isKey = (key: unknown) => typeof key === 'string' || Array.isArray(key);
  if (typeof lookup.start !== 'number' || !lookup.keys.every(({ key }) => isKey(key)))
    throw new TypeError('a lookup needs a start and keys');
  return { ...lookup, plugin };
}
