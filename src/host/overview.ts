import { join, relative } from 'node:path';
import { Catalogs } from '../catalog/catalogs.js';
import { type Layer, loadLayers } from '../config/layers.js';
import { DEFAULT_SETTINGS } from '../config/settings.js';
import { type Project, shownPath, shownWarnings } from '../project/project.js';
import type { Warning } from '../project/warnings.js';
import type { PluginSource } from '../registry/registry.js';
import { Sources } from '../syntax/sources.js';
import { activeFrameworks, readsFormat } from '../registry/frameworks.js';
import { membersOf } from './plugins/describe.js';

/** What `cs config show --json` prints. */
export interface Overview {
  schema: 1;
  root: string;
  fileCount: number;
  /** Weakest first. */
  files: { path: string; scope: Layer['scope'] }[];
  settings: Setting[];
  frameworks: { id: string; title: string; detected: boolean }[];
  catalogs: { path: string; format: string; locale?: string; namespace?: string; entries: number }[];
  plugins: { name: string; origin: PluginSource['origin']; members: string[] }[];
  warnings: Warning[];
}

interface Setting {
  name: string;
  value: unknown;
  /** A configuration file, or `default`. */
  origin: string;
}

/** All that decides what a search of the project can find. */
export async function overviewOf(project: Project): Promise<Overview> {
  const { root, cwd, registry } = project;
  const shown = ({ path, scope }: Layer) => (scope === 'user' ? path : relative(cwd, path));
  const layers = await loadLayers(join(root, project.targets[0] ?? ''), project);
  const listing = await project.files.list();
  const catalogs = await Catalogs.load(project, new Sources(project));
  catalogs.close();
  const formats = catalogs.files.map(({ format }) => format);
  return {
    schema: 1,
    root,
    fileCount: listing.paths.length,
    files: layers.map((layer) => ({ path: shown(layer), scope: layer.scope })),
    settings: inForce([
      { name: 'depth', value: DEFAULT_SETTINGS.depth, origin: 'default' },
      ...layers.flatMap((layer) => settingsOf(layer.config, '', shown(layer))),
    ]),
    frameworks: activeFrameworks(registry.i18n, listing)
      .filter((plugin) => plugin.detect ?? readsFormat(plugin, formats))
      .map(({ id, title, detect }) => ({ id, title, detected: detect !== undefined })),
    catalogs: catalogs.files.map(({ path, format, locale, namespace, entryCount }) => {
      return { path: shownPath(project, path), format, locale, namespace, entries: entryCount };
    }),
    plugins: registry.sources.map(({ plugin, origin }) => ({ name: plugin.name, origin, members: membersOf(plugin) })),
    warnings: shownWarnings(project),
  };
}

function settingsOf(table: object, prefix: string, origin: string): Setting[] {
  return Object.entries(table).flatMap(([field, value]: [string, unknown]) => {
    const name = prefix + (/^[\w-]+$/.test(field) ? field : JSON.stringify(field));
    const isTable = typeof value === 'object' && value !== null && !Array.isArray(value);
    if (field === '$schema') return [];
    return isTable && !/^options\.[^.]+\./.test(name)
      ? settingsOf(value, `${name}.`, origin)
      : [{ name, value, origin }];
  });
}

/** Lists add up, except a plugin's options and what `check` is limited to; of other values, the last one counts. */
function inForce(settings: Setting[]): Setting[] {
  const addsUp = ({ name, value }: Setting) =>
    Array.isArray(value) && !/^(?:options\.|check\.(?:rules|locales)$)/.test(name);
  return settings.filter(
    (setting) => addsUp(setting) || settings.findLast(({ name }) => name === setting.name) === setting,
  );
}
