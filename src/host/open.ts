import type { Plugin } from '#api';
import { builtInPlugins } from '../../plugins/built-in.generated.js';
import { Cache } from '../cache/cache.js';
import { bareEnding } from '../config/merge.js';
import { Files } from '../files/files.js';
import { Observations } from '../files/observations.js';
import { createScope } from '../files/scope.js';
import { UserError } from '../project/errors.js';
import { createProgress, type ProgressListener } from '../project/progress.js';
import { type Project, projectPath } from '../project/project.js';
import { existingPath, findRoot, isInside } from '../project/root.js';
import { userFolder } from '../project/user-folders.js';
import { Warnings } from '../project/warnings.js';
import type { PluginSource } from '../registry/registry.js';
import { groupBy } from '../util/collections.js';
import { loadEnvironment } from './environment.js';
import { hintsFor } from './hints.js';

/** Code that no built-in plugin reads. A key in quotes is still found there. */
const PLAIN_CODE_ENDINGS =
  'astro clj cljs coffee cr eex ejs elm erl ex exs fs ftlh gjs groovy gts handlebars hbs heex hs j2 jinja jinja2 liquid lua mdx mjml mustache njk pl pm pug qml scala sh tpl vb vm'.split(
    ' ',
  );

/** Which project to open, and which of its code to search. */
export interface ProjectOptions {
  /** Defaults to the current folder. */
  cwd?: string;
  /** Files and folders to search. Defaults to `cwd`. */
  paths?: readonly string[];
  globs?: readonly string[];
  /** Words of a path. */
  exclude?: readonly string[];
  /** Endings of more files to treat as code. */
  includeExtensions?: readonly string[];
  /** False neither reads nor writes the cache. */
  cache?: boolean;
  /** Called now and then during long work. */
  onProgress?: ProgressListener;
  /** Called after the work with each line that no result carries: a hint, or a plugin's failure to clean up. */
  onNote?: (note: string) => void;
}

/** One project for each root that the paths lie in. `only` replaces all configuration and installed plugins. */
export function openProjects(options: ProjectOptions, only?: readonly PluginSource[]): Promise<Project[]> {
  const cwd = existingPath('.', options.cwd ?? '.');
  const paths = (options.paths?.length ? options.paths : ['.']).map((path) => existingPath(cwd, path));
  const manifests = builtInPlugins.flatMap(({ languages = [] }) => languages.flatMap((each) => each.manifests ?? []));
  const pathsByRoot = groupBy(new Set(paths), (path) => findRoot(path, cwd, manifests));
  return Promise.all([...pathsByRoot].map(([root, inRoot]) => open({ root, cwd }, inRoot, options, only)));
}

/** For work that cannot span projects. */
export async function openProject(options: ProjectOptions): Promise<Project> {
  return onlyOne(await openProjects(options));
}

/** Lets plugins clean up, and keeps the cache within its limit. */
export async function closeProject({ registry, cache }: Project, disposed?: Set<Plugin>): Promise<void> {
  await registry.dispose(disposed);
  const home = userFolder('cache');
  if (home && cache.bytesWritten > 0) (await import('../cache/upkeep.js')).keepBounded(home, cache);
}

/** Opens the projects for the time of `work`. */
export async function withProjects<T>(
  options: ProjectOptions,
  work: (projects: [Project, ...Project[]]) => Promise<T>,
  only?: readonly PluginSource[],
): Promise<T> {
  const projects = (await openProjects(options, only)) as [Project, ...Project[]];
  try {
    const result = await work(projects);
    if (options.onNote)
      new Set((await Promise.all(projects.map(hintsFor))).flat()).forEach((hint) => options.onNote?.(hint));
    return result;
  } finally {
    const disposed = new Set<Plugin>();
    for (const project of projects) {
      project.warnings.clear();
      await closeProject(project, disposed);
      for (const { message } of project.warnings.list()) options.onNote?.(`warning: ${message}`);
    }
  }
}

/** As `withProjects`, for work that cannot span projects. */
export function withProject<T>(
  options: ProjectOptions,
  work: (project: Project) => Promise<T>,
  only?: readonly PluginSource[],
): Promise<T> {
  return withProjects(options, (projects) => work(onlyOne(projects)), only);
}

function onlyOne([project, other]: readonly Project[]): Project {
  if (!project || other) throw new UserError(`The paths lie in several projects: ${project?.root}, ${other?.root}`);
  return project;
}

async function open(
  place: { root: string; cwd: string },
  paths: string[],
  options: ProjectOptions,
  only?: readonly PluginSource[],
): Promise<Project> {
  const { root, cwd } = place;
  const warnings = new Warnings();
  const targets = paths.map((path) => projectPath(place, path));
  const files = new Files(root, warnings, targets, new Observations());
  // The listing runs while the configuration and plugins load; whoever awaits it gets its error.
  files.list().catch(() => undefined);
  const cache = new Cache(options.cache === false ? undefined : userFolder('cache'), root);
  const { settings, registry } = await loadEnvironment(paths[0] ?? root, { root, cwd, cache, warnings, only });
  const scope = {
    paths: targets,
    base: isInside(root, cwd) ? projectPath(place, cwd) : '',
    globs: options.globs ?? [],
    exclude: [...settings.exclude, ...(options.exclude ?? [])],
  };
  const plugins = registry.sources.map((source) => [source.plugin.name, source.fingerprint, source.options]);
  const added = (options.includeExtensions ?? []).map(bareEnding);
  const codeEndings = [...new Set([...registry.endings(), ...PLAIN_CODE_ENDINGS, ...added])];
  return {
    root,
    cwd,
    targets,
    inScope: await createScope(scope),
    codeEndings,
    setUp: JSON.stringify([place, scope, added, settings, registry.fingerprint, plugins]),
    settings,
    registry,
    files,
    cache,
    warnings,
    progress: createProgress(options.onProgress),
  };
}
