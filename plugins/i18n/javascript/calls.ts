import { itemsOf, joinKey, lookupsAt, nameOf, optionOf, originOf, textOf } from '#api';
import type { Call, CatalogView, I18nPattern, I18nProject, KeyReference, Lookup, SourceFile } from '#api';
import { namespacesOf, type Namespace } from './namespaces.js';
import { scriptRootOf } from './roots.js';
import { confidenceOf, isTranslation } from './translators.js';

const KEY_ATTRIBUTES: Record<string, string> = { Trans: 'i18nKey', T: 'keyName' };
const BROWSER_ATTRIBUTE = /\s(?:class|className|type|for|htmlFor|role|rel|method|autocomplete)="[\w-]+"/g;

export const pattern: I18nPattern = {
  async lookups(file, project) {
    const lookups = [...browserAttributes(file), ...namespaceMembers(file, project.catalog)];
    for (const call of file.calls) lookups.push(...(await lookupsOf(file, call, project)));
    return lookups;
  },
};

async function lookupsOf(file: SourceFile, call: Call, project: I18nProject): Promise<Lookup[]> {
  const { catalog } = project;
  const name = nameOf(call.callee) ?? '';
  if (call.form === 'element') {
    const attribute = call.named.find((field) => field.name === KEY_ATTRIBUTES[name]);
    return lookupsAt(file, attribute?.value, { reason: `<${name}>` });
  }
  const confidence = call.args.length > 0 ? confidenceOf(file, call) : undefined;
  if (!confidence) return [];
  const scope = itemsOf(file, optionOf(file, call, 'scope')).flatMap((part) => [textOf(file, part) ?? null, '.']);
  const namespaces = await namespacesOf(file, call, project);
  const about = { reason: `${name}() call`, optional: optionOf(file, call, 'defaultValue') !== undefined };
  return lookupsAt(file, call.args[0], about).map((lookup) => {
    const written = withoutColon(catalog, lookup.keys[0]?.key ?? '');
    // Beside a key that exists, `scope` is more likely a value to fill in.
    const scoped = joinKey(...scope, written);
    const key = exists(catalog, written) && !exists(catalog, scoped) && scope.includes(null) ? written : scoped;
    const namespace = namespaces.find((candidate) => fits(catalog, candidate, key));
    if (namespace) return { ...lookup, keys: [{ key: joinKey(namespace.key, '.', key) }], reason: 'cached namespace' };
    const root = scriptRootOf(catalog, key);
    if (root)
      return {
        ...lookup,
        keys: [{ key: joinKey(root, '.', key), confidence }],
        reason: `${about.reason}, under ${root}`,
      };
    // `labels.t('add')`, where nothing says which `labels` is meant.
    const unknown = exists(catalog, key)
      ? []
      : namespaces.map((each) => ({ key: joinKey(null, `.${each.key}.`, key) }));
    // A function that some call made, and whose key does not exist, is probably bound to a scope.
    const isBound =
      typeof key === 'string' && originOf(file, call.callee).root.kind === 'call' && !exists(catalog, key);
    return {
      ...lookup,
      keys: [
        { key, confidence: isTellingKey(catalog, call, key) ? 'certain' : confidence },
        ...unknown,
        ...(isBound ? [{ key: joinKey(null, '.', key) }] : []),
      ],
    };
  });
}

/** Whatever `thing` is, `thing.translate('LabelServerName')` looks that key up. A plain word may be meant otherwise. */
function isTellingKey(catalog: CatalogView, { callee }: Call, key: KeyReference['key']): boolean {
  return callee.kind === 'member' && typeof key === 'string' && !/^[a-z]*$/.test(key) && exists(catalog, key);
}

/** In `cart:title`, the namespace may be only a level of the catalog. */
function withoutColon(catalog: CatalogView, key: KeyReference['key']): KeyReference['key'] {
  const dotted =
    typeof key === 'string' && key.includes(':') && !exists(catalog, key) ? key.replace(':', '.') : undefined;
  return dotted && exists(catalog, dotted) ? dotted : key;
}

function fits(catalog: CatalogView, namespace: Namespace, key: KeyReference['key']): boolean {
  return namespace.isKnown || exists(catalog, joinKey(namespace.key, '.', key));
}

function exists(catalog: CatalogView, key: KeyReference['key']): boolean {
  return typeof key === 'string' && catalog.has({ key });
}

/** `labels.add_new`, after `labels = I18n.t('invoice.labels')`. */
function namespaceMembers(file: SourceFile, catalog: CatalogView): Lookup[] {
  if (!file.bindings.some(({ value }) => value?.kind === 'call' && isTranslation(file, value))) return [];
  return file.members.flatMap((member) => {
    const { root, path } = originOf(file, member);
    const parent = root.kind === 'call' && isTranslation(file, root) ? textOf(file, root.args[0]) : undefined;
    const key = [parent, ...path].join('.');
    if (!parent || !exists(catalog, key)) return [];
    return { start: member.at, end: member.end, keys: [{ key }], reason: 'cached namespace' };
  });
}

/** `type="submit"` is no usage of the key `submit`. */
function browserAttributes(file: SourceFile): Lookup[] {
  return Array.from(file.text.matchAll(BROWSER_ATTRIBUTE), ({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    keys: [],
    reason: 'HTML attribute',
  }));
}
