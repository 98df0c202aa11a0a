import { fieldOf, itemsOf, originInProject } from '#api';
import type { Expression, I18nProject, Origin, SourceFile } from '#api';

/** What `init` was given. */
export interface Settings {
  /** Empty when no `init` was found. */
  defaultNamespaces: string[];
  fallbackNamespaces: string[];
  /** Empty when switched off. */
  namespaceSeparator: string;
  keySeparator: string;
  contextSeparator: string;
  /** All the namespaces given to a hook are searched, and not only the first. */
  searchesAll: boolean;
}

export const UNKNOWN: Settings = {
  defaultNamespaces: [],
  fallbackNamespaces: [],
  namespaceSeparator: ':',
  keySeparator: '.',
  contextSeparator: '_',
  searchesAll: false,
};

const LIKELY_PATH =
  /i18n(?:ext)?[^/]{0,30}\.[cm]?[jt]sx?$|\/(?:i18n(?:ext)?|locales?|locali[sz]ation|translations?)\/(?:index|init|config|settings|setup|options|client)\.[cm]?[jt]sx?$/i;
const NOT_THE_APP = /(?:^|[/.-])(?:tests?|specs?|mocks?|__\w+__|stories|storybook|parser|scanner|d)[/.]|ForTests/;
const OPTIONS = ['defaultNS', 'fallbackNS', 'nsSeparator', 'keySeparator', 'fallbackLng'];
const MAX_FILES = 6;

const known = {
  quick: new WeakMap<I18nProject, Promise<Settings>>(),
  thorough: new WeakMap<I18nProject, Promise<Settings>>(),
};

/** The settings of the package around a file. Only a `thorough` search goes beyond the usual file names. */
export function settingsFor(project: I18nProject, path: string, search: keyof typeof known): Promise<Settings> {
  const settings = known[search].get(project) ?? findSettings(project, project.packageOf(path), search === 'thorough');
  known[search].set(project, settings);
  return settings;
}

async function findSettings(project: I18nProject, home: string, thorough: boolean): Promise<Settings> {
  const paths = thorough
    ? await project.filesWith(OPTIONS)
    : project.paths.filter((path) => LIKELY_PATH.test(`/${path}`));
  const candidates = paths.filter((path) => !NOT_THE_APP.test(path));
  const hasOptions = (path: string) => OPTIONS.some((name) => project.read(path)?.includes(name));
  let chosen = candidates.filter((path) => project.packageOf(path) === home && hasOptions(path));
  if (chosen.length === 0) {
    // A library of a monorepo runs with the settings of the application, if there is only one.
    chosen = candidates.filter(hasOptions);
    if (new Set(chosen.map((path) => project.packageOf(path))).size > 1) return UNKNOWN;
  }
  const namesDefault = (path: string) => Number(project.read(path)?.includes('defaultNS'));
  for (const path of chosen.sort((a, b) => namesDefault(b) - namesDefault(a)).slice(0, MAX_FILES)) {
    const file = await project.source(path);
    const options = file && optionsIn(file);
    if (options) return readSettings(project, file, options);
  }
  return settingsWithoutInit(paths, project, home);
}

/** next-i18next needs no `init`, and has a default of its own. */
function settingsWithoutInit(paths: readonly string[], project: I18nProject, home: string): Settings {
  const isNext = paths.some((path) => path.includes('next-i18next.config') && project.packageOf(path) === home);
  return isNext ? { ...UNKNOWN, defaultNamespaces: ['common'] } : UNKNOWN;
}

function optionsIn(file: SourceFile): Expression | undefined {
  const values = [
    ...file.calls.flatMap(({ args }) => args),
    ...[...file.bindings, ...file.exports].flatMap(({ value }) => value ?? []),
  ];
  for (const name of OPTIONS) {
    const options = values.find((value) => value.kind === 'fields' && fieldOf(file, value, name));
    if (options) return options;
  }
  return undefined;
}

async function readSettings(project: I18nProject, file: SourceFile, options: Expression): Promise<Settings> {
  const texts = (name: string) => textsOf(project, file, fieldOf(file, options, name));
  const separator = async (name: string, usual: string) =>
    fieldOf(file, options, name) ? ((await texts(name))[0] ?? '') : usual;
  const loaded = await texts('ns');
  const implied = file.path.includes('next-i18next')
    ? 'common'
    : loaded.includes('translation')
      ? undefined
      : loaded[0];
  return {
    defaultNamespaces: fieldOf(file, options, 'defaultNS') ? await texts('defaultNS') : [implied ?? 'translation'],
    fallbackNamespaces: await texts('fallbackNS'),
    namespaceSeparator: await separator('nsSeparator', ':'),
    keySeparator: await separator('keySeparator', '.'),
    contextSeparator: await separator('contextSeparator', '_'),
    searchesAll: /nsMode: ?['"]fallback/.test(file.text),
  };
}

/** The strings of a value or a list, also where they are imported. */
export async function textsOf(
  project: I18nProject,
  file: SourceFile,
  value: Expression | undefined,
): Promise<string[]> {
  if (!value) return [];
  const list = await originInProject(project, file, file.valueOf(value));
  const items = itemsOf(list.file, valueAt(list));
  const origins = await Promise.all(items.map((item) => originInProject(project, list.file, list.file.valueOf(item))));
  return origins.flatMap(({ root }) => (root.kind === 'text' ? root.value : []));
}

/** What is left of the path can still name a member of an enum. */
function valueAt({ file, root, path }: Origin): Expression {
  const { start, end } = root;
  const member = (object: Expression, name: string | number): Expression => ({
    kind: 'member',
    object,
    name: String(name),
    at: start,
    start,
    end,
  });
  return file.valueOf(path.reduce(member, root));
}
