import { posix } from 'node:path';
import { parse } from 'jsonc-parser';
import type { ProjectFiles } from '#api';

export type Table = Record<string, unknown>;

/** Anything but an object counts as an empty one, so a malformed manifest only resolves less. */
export function toTable(value: unknown): Table {
  return typeof value === 'object' && value !== null ? (value as Table) : {};
}

/** The strings of a value, in order, through lists and tables of conditions. */
export function stringsIn(value: unknown): string[] {
  return typeof value === 'string' ? [value] : Object.values(toTable(value)).flatMap(stringsIn);
}

export function readManifest(path: string, project: ProjectFiles): Table {
  return toTable(parse(project.read(path) ?? ''));
}

/** Nearest first; the root is `.`. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === posix.dirname(folder) ? [folder] : [folder, ...foldersAbove(folder)];
}

/** What a table of patterns with at most one `*` each gives for a name. The most specific pattern comes first. */
export function mapThrough(patterns: Table, name: string): string[] {
  const fitting = Object.entries(patterns).flatMap(([pattern, targets]) => {
    const [start = '', end] = pattern.split('*');
    if (end === undefined) return pattern === name ? [{ rank: name.length + 1, targets: stringsIn(targets) }] : [];
    if (!name.startsWith(start) || !name.slice(start.length).endsWith(end)) return [];
    const middle = name.slice(start.length, name.length - end.length);
    return [{ rank: start.length, targets: stringsIn(targets).map((target) => target.split('*').join(middle)) }];
  });
  return fitting.sort((a, b) => b.rank - a.rank).flatMap(({ targets }) => targets);
}

/** Remembers answers for as long as the listing of the project that they were made from. */
export function perProject<T>(compute: (key: string, project: ProjectFiles) => T): typeof compute {
  const known = new WeakMap<ProjectFiles, Map<string, T>>();
  return (key, project) => {
    const answers = known.get(project) ?? new Map<string, T>();
    known.set(project, answers);
    if (!answers.has(key)) answers.set(key, compute(key, project));
    return answers.get(key) as T;
  };
}
