import { joinKey } from '#api';
import type { CatalogView, KeyReference } from '#api';
import type { Settings } from './settings.js';

type Key = KeyReference['key'];

/** What a `t` function is bound to. */
export interface Scope {
  /** Searched in order. Empty for the default namespace; absent when the code does not tell. */
  namespaces?: string[];
  /** The other namespaces that a hook loads, which only some settings search. */
  loaded?: string[];
  prefix?: Key;
}

export interface Request extends Scope {
  key: Key;
  /** `null` when it is known only at run time. */
  contexts: (string | null)[];
  hasCount: boolean;
}

const PLURAL_SUFFIXES = ['zero', 'one', 'two', 'few', 'many', 'other', 'plural', 'ordinal_other'];

/** Follows the order in which i18next searches, as far as the catalogs at hand can tell. */
export class KeyResolver {
  readonly #catalog: CatalogView;
  readonly #settings: Settings;

  constructor(catalog: CatalogView, settings: Settings) {
    this.#catalog = catalog;
    this.#settings = settings;
  }

  resolve(request: Request): KeyReference[] {
    const inOpenNamespace = this.#inOpenNamespace(request.key);
    if (inOpenNamespace) return inOpenNamespace;
    const { namespace, key } = this.#split(request);
    const scope = namespace ? { namespaces: [namespace] } : request;
    const references = this.#variants(key, request).flatMap((names) => this.#find(names, scope));
    return request.hasCount ? references.flatMap((reference) => this.#withPlurals(reference)) : references;
  }

  /** For `widgets/${id}:title`, the key in each namespace that fits. */
  #inOpenNamespace(key: Key): KeyReference[] | undefined {
    const separator = this.#settings.namespaceSeparator;
    if (typeof key === 'string' || !separator) return undefined;
    const at = key.findIndex((part) => part?.includes(separator));
    if (at <= 0) return undefined;
    const [end = '', ...below] = key[at]?.split(separator) ?? [];
    const rest = joinKey(below.join('.'), key.slice(at + 1));
    const fitting = this.#catalog.namespaces.filter((name) => name.startsWith(key[0] ?? '') && name.endsWith(end));
    if (fitting.length === 0) return undefined;
    return fitting.map((namespace) => ({ key: rest, namespace, confidence: 'possible' }));
  }

  #split({ prefix, key: written }: Request): { namespace?: string; key: Key } {
    const { namespaceSeparator, keySeparator } = this.#settings;
    const [first, ...rest] = [prefix ? joinKey(prefix, keySeparator || '.', written) : written].flat();
    const whole = joinKey(first ?? null, rest);
    const at = namespaceSeparator && first ? first.indexOf(namespaceSeparator) : -1;
    const isSentence = at <= 0 || /\s/.test(first?.slice(0, at) ?? '') || first?.[at + 1] === ' ';
    if (!first || isSentence) return { key: this.#dotted(whole) };
    const namespace = first.slice(0, at);
    if (!this.#holderNamed(namespace) && this.#exists(whole)) return { key: whole };
    const key = first.slice(at + namespaceSeparator.length);
    // Further namespace separators part keys.
    const nested = joinKey(key.replaceAll(namespaceSeparator, '.'), rest);
    return { namespace, key: this.#dotted(this.#exists(key) ? joinKey(key, rest) : nested) };
  }

  /** Catalogs join nested keys with dots, whatever the code writes. */
  #dotted(key: Key): Key {
    const { keySeparator } = this.#settings;
    if (!keySeparator || keySeparator === '.' || this.#exists(key)) return key;
    return joinKey([key].flat().map((part) => part && part.replaceAll(keySeparator, '.')));
  }

  /** For each context, the keys that are tried, in order. */
  #variants(key: Key, { contexts }: Request): Key[][] {
    if (contexts.length === 0) return [[key]];
    return contexts.flatMap((context) => {
      const suffixed = joinKey(key, this.#settings.contextSeparator, context);
      return context === null ? [[suffixed], [key]] : [[suffixed, key]];
    });
  }

  #find(keys: Key[], scope: Scope): KeyReference[] {
    const { defaultNamespaces, fallbackNamespaces, searchesAll } = this.#settings;
    const own = scope.namespaces?.length === 0 ? defaultNamespaces : (scope.namespaces ?? []);
    const chain = [...own, ...((searchesAll && scope.loaded) || []), ...(own.length > 0 ? fallbackNamespaces : [])];
    for (const name of chain) {
      const namespace = this.#holderNamed(name) ?? name;
      const key = keys.find((candidate) => this.#exists(candidate, namespace));
      if (key) return [{ key, namespace }];
    }
    const key = keys.find((candidate) => this.#exists(candidate)) ?? keys.at(-1) ?? '';
    return this.#guess(key, chain, scope);
  }

  /** For a key that has holes, or that is not where the rules lead. */
  #guess(key: Key, chain: string[], scope: Scope): KeyReference[] {
    const catalog = this.#catalog;
    const [first] = chain;
    if (first === undefined) return [{ key }];
    const references = chain.map((name) => ({ key, namespace: this.#holderNamed(name) ?? name }));
    const isDefault = scope.namespaces?.length === 0;
    if (!this.#holderNamed(first)) {
      // The code names a namespace that no path does, as when `init` mounts the files itself.
      const nested = joinKey(first, '.', key);
      if (this.#exists(nested)) return [{ key: nested }];
      const isElsewhere = catalog.namespaces.length > 1 && catalog.namespaces.some((name) => this.#exists(key, name));
      if (!isDefault && isElsewhere) return [...references, { key, confidence: 'possible' }];
      return typeof key === 'string' && this.#exists(key) ? [{ key }] : [...references, { key }];
    }
    const others = (isDefault && typeof key === 'string' ? catalog.namespaces : (scope.loaded ?? []))
      .filter((namespace) => typeof key !== 'string' || this.#exists(key, namespace))
      .map((namespace): KeyReference => ({ key, namespace, confidence: 'possible' }));
    return [...references, ...others];
  }

  /** The catalog's name for a namespace, which may have folders before it. */
  #holderNamed(name: string): string | undefined {
    const { namespaces } = this.#catalog;
    if (namespaces.includes(name)) return name;
    const wanted = looseName(name);
    const fitting = namespaces.filter((namespace) => `/${looseName(namespace)}`.endsWith(`/${wanted}`));
    return fitting.length === 1 ? fitting[0] : fitting.find((namespace) => looseName(namespace) === wanted);
  }

  #exists(key: Key, namespace?: string): boolean {
    if (typeof key !== 'string') return false;
    return this.#catalog.has({ key, namespace }) || this.#catalog.has({ key: `${key}_other`, namespace });
  }

  /** Adds the plural forms that the catalog keeps as keys of their own. */
  #withPlurals(reference: KeyReference): KeyReference[] {
    const { key, namespace } = reference;
    if (typeof key !== 'string') return [reference];
    const forms = PLURAL_SUFFIXES.map((suffix) => `${key}_${suffix}`).filter((form) =>
      this.#catalog.has({ key: form, namespace }),
    );
    return [reference, ...forms.map((form) => ({ ...reference, key: form }))];
  }
}

/** A file `user-menu.json` is often mounted as `userMenu`, and `menu/index.json` is known to the catalog as `menu`. */
const looseName = (name: string): string =>
  name
    .replace(/[-_]|\/index$/g, '')
    .replaceAll('.', '/')
    .toLowerCase();
