// A file's keys depend on where another module puts them: `{ equipment: rental }` in `en/index.ts`
// makes `tip` of `en/rental.ts` the key `equipment.tip`.
import { posix } from 'node:path';
import {
  normalizeLocale,
  textOf,
  type Catalog,
  type CatalogFile,
  type Expression,
  type Field,
  type FormatContext,
  type SourceFile,
} from '#api';
import { fieldsOf, rootOf } from './module-tree.js';

export interface Mount {
  /** The keys above the file's own, below the locale. */
  path: string[];
  /** True when the first level below the locale holds namespaces. */
  namespaced: boolean;
}

const EXTENSIONS = ['ts', 'js'];
const MAX_IMPORTERS = 4;
const MAX_DEPTH = 8;
const HOLDER = /(?:messages|translations?|locale|resources|strings|dictionary)$/i;

/** `near` looks only at the index of the file's folder, which keeps a project of many JSON files cheap. */
export async function findMount(
  file: CatalogFile,
  context: FormatContext,
  reach: 'near' | 'far',
): Promise<Mount | undefined> {
  let mount: Mount | undefined;
  const seen = [file.path];
  for (let current = file.path; seen.length <= MAX_IMPORTERS;) {
    const candidates = importersOf(current, mount ? 'far' : reach, file.locale).filter((path) => !seen.includes(path));
    const step = await firstMount(current, candidates, context, file.locale);
    if (!step) break;
    const path = [...step.path, ...(mount?.path ?? [])];
    const locale = step.path.findIndex((name) => normalizeLocale(name) === file.locale);
    if (locale >= 0) return { path: path.slice(locale + 1), namespaced: step.namespaced };
    // A module that serves several locales, but not under this one's name, tells nothing of the keys.
    if (!isWithinLocale(step.importer, file.locale)) break;
    mount = { path, namespaced: false };
    seen.push((current = step.importer));
  }
  return mount;
}

export function applyMount(catalog: Catalog, mount: Mount | undefined, file: CatalogFile): Catalog {
  if (!mount) return catalog;
  if (mount.path.length === 0) return { ...catalog, namespace: catalog.namespace ?? null };
  const [namespace, ...below] = mount.path;
  const prefix = (mount.namespaced ? below : mount.path).map((name) => `${name}.`).join('');
  for (const entry of catalog.entries) {
    entry.key = prefix + entry.key;
    entry.formKey &&= prefix + entry.formKey;
  }
  // Locales that are loaded on demand have no visible mount, so the default namespace is left out for all alike.
  const isNamed = mount.namespaced && (namespace !== 'translation' || file.namespace === namespace);
  return { ...catalog, namespace: isNamed ? namespace : null };
}

function isWithinLocale(path: string, locale: string | undefined): boolean {
  return path.split(/[/.]/).some((name) => normalizeLocale(name) === locale);
}

function importersOf(path: string, reach: 'near' | 'far', locale: string | undefined): string[] {
  const own = posix.dirname(path);
  const parent = posix.dirname(own);
  const stems = [`${own}/index`, own];
  if (reach === 'far') {
    // `en.ts` may spread `shop-en.ts` into itself, and comes first since the index imports it in turn.
    if (locale) stems.unshift(`${own}/${locale}`);
    stems.push(`${parent}/index`, parent, `${own}/resources`, `${parent}/resources`, `${parent}/config`);
    stems.push(...[own, parent, posix.dirname(parent)].flatMap((folder) => [`${folder}/i18n`, `${folder}/i18n/index`]));
  }
  return stems.flatMap((stem) => EXTENSIONS.map((extension) => posix.normalize(`${stem}.${extension}`)));
}

async function firstMount(target: string, candidates: string[], context: FormatContext, locale?: string) {
  const name = posix.basename(moduleOf(target));
  for (const importer of candidates) {
    if (!context.files.has(importer) || !context.files.read(importer)?.includes(`/${name}`)) continue;
    const source = await context.source(importer);
    if (!source) continue;
    const { fields, namespaced } = rootOf(source);
    const path = pathTo(target, source, fields, new Set());
    if (!path) continue;
    if (!isDescribed(source, fields, path, locale)) return { importer, path, namespaced };
    return path.length > 1 ? { importer, path: path.slice(1), namespaced } : undefined;
  }
  return undefined;
}

/** In `{ code: 'en', name: 'English', messages }`, the field that holds the messages is no part of their keys. */
function isDescribed(
  source: SourceFile,
  fields: Field[],
  [holder = '']: string[],
  locale: string | undefined,
): boolean {
  const namesLocale = ({ value }: Field) => normalizeLocale(textOf(source, value) ?? '') === locale;
  const own = fields.flatMap((field) => (field.name === '...' ? fieldsOf(source, field.value) : field));
  return HOLDER.test(holder) && locale !== undefined && own.some(namesLocale);
}

function pathTo(
  target: string,
  source: SourceFile,
  fields: Field[],
  seen: Set<Field[]>,
  depth = 0,
): string[] | undefined {
  if (seen.has(fields) || depth > MAX_DEPTH) return undefined;
  seen.add(fields);
  for (const { name, value } of fields) {
    const isTarget = refersTo(target, source, source.valueOf(value));
    const below = isTarget ? [] : pathTo(target, source, fieldsOf(source, value), seen, depth + 1);
    if (below) return name === '...' ? below : [name, ...below];
  }
  return undefined;
}

function refersTo(target: string, source: SourceFile, value: Expression): boolean {
  if (value.kind === 'member' && value.name === 'default') return refersTo(target, source, value.object);
  const written = source.importOf(value)?.source ?? (value.kind === 'call' ? textOf(source, value.args[0]) : undefined);
  if (!written?.includes('/')) return false;
  if (written.startsWith('.')) return moduleOf(posix.join(posix.dirname(source.path), written)) === moduleOf(target);
  // An alias such as `@/locales/en` stands for some folder above.
  return `/${moduleOf(target)}`.endsWith(moduleOf(written.slice(written.indexOf('/'))));
}

/** A path as an import may spell it. */
function moduleOf(path: string): string {
  return path.replace(/\.(?:[cm]?[jt]sx?|json[c5]?)$/i, '').replace(/\/(?:index)?$/, '');
}
