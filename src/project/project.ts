import { join, relative, resolve, sep } from 'node:path';
import type { Cache } from '../cache/cache.js';
import type { Settings } from '../config/settings.js';
import type { Files } from '../files/files.js';
import type { Scope } from '../files/scope.js';
import type { Registry } from '../registry/registry.js';
import type { Progress } from './progress.js';
import type { Warning, Warnings } from './warnings.js';

/** All that a stage of the core needs to know of the searched project. */
export interface Project {
  /** Real and absolute. */
  readonly root: string;
  /** The folder that paths in results are relative to; real and absolute. */
  readonly cwd: string;
  /** The files and folders that the user named, relative to the root. */
  readonly targets: readonly string[];
  /** Which code the user asked to search. Catalogs, and files that explain others, are read regardless. */
  readonly inScope: Scope;
  /** Endings of code files: those of the languages, and those that the user added. */
  readonly codeEndings: readonly string[];
  /** Changes with all that shapes an answer, besides the question and the files. */
  readonly setUp: string;
  readonly settings: Settings;
  readonly registry: Registry;
  readonly files: Files;
  readonly cache: Cache;
  readonly warnings: Warnings;
  readonly progress: Progress;
}

/** A path of the project as results show it. */
export function shownPath({ root, cwd }: Pick<Project, 'root' | 'cwd'>, path: string): string {
  return root === cwd ? path : withSlashes(relative(cwd, join(root, path)));
}

/** The project's own form of a path that is absolute, or relative to the current folder. */
export function projectPath({ root, cwd }: Pick<Project, 'root' | 'cwd'>, path: string): string {
  return withSlashes(relative(root, resolve(cwd, path)));
}

/** The warnings so far, as results carry them. */
export function shownWarnings(project: Project): Warning[] {
  return project.warnings.list().map((warning) => {
    if (warning.file === undefined) return warning;
    return { ...warning, file: withSlashes(relative(project.cwd, resolve(project.root, warning.file))) };
  });
}

function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}
