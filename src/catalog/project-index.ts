import type { I18nPlugin, ProjectFiles } from '#api';
import type { Project } from '../project/project.js';
import { activeFrameworks } from '../registry/frameworks.js';
import type { Sources } from '../syntax/sources.js';
import { Catalogs } from './catalogs.js';
import { Messages } from './messages.js';
import { Packages } from './packages.js';

/** A project with its catalogs read. */
export interface ProjectIndex {
  project: Project;
  listing: ProjectFiles;
  sources: Sources;
  catalogs: Catalogs;
  packages: Packages;
  /** The i18n plugins that apply to it. */
  frameworks: readonly I18nPlugin[];
  messages: Messages;
}

/** Close its `catalogs` when done. */
export async function loadIndex(project: Project, sources: Sources, reuseCache = true): Promise<ProjectIndex> {
  return indexOf(project, sources, await Catalogs.load(project, sources, reuseCache));
}

export async function indexOf(project: Project, sources: Sources, catalogs: Catalogs): Promise<ProjectIndex> {
  const listing = await project.files.list();
  const manifests = project.registry.languages.flatMap((language) => language.manifests ?? []);
  const shared = catalogs.files.filter(({ local }) => !local).map(({ path }) => path);
  const packages = new Packages(listing, manifests, shared);
  const frameworks = activeFrameworks(project.registry.i18n, listing);
  return {
    project,
    listing,
    sources,
    catalogs,
    packages,
    frameworks,
    messages: new Messages(catalogs, packages, { formats: project.registry.formats, i18n: frameworks }),
  };
}

/** Runs `work` on the index, and once more on a rebuilt one if the cache proves damaged on the way. */
export async function withIndex<T>(
  project: Project,
  sources: Sources,
  work: (index: ProjectIndex) => Promise<T>,
): Promise<T> {
  const index = await loadIndex(project, sources);
  const result = await work(index).finally(() => index.catalogs.close());
  return index.catalogs.isDamaged ? work(await loadIndex(project, sources, false)) : result;
}
