import type { Catalog, ProjectFiles } from '#api';

const IN_COMPONENTS = /^((?:.*\/)?app\/(?:\w+\/)?components\/)([^.]+)\.[^/]*$/;

/** For a file beside the Ruby class of a view component, or in its folder, the scope of that component. */
export function sidecarScope(path: string, files: Pick<ProjectFiles, 'has'>): string | undefined {
  const [, folder, stem] = (path.includes('components/') && IN_COMPONENTS.exec(path)) || [];
  if (!stem) return undefined;
  const name = [stem, stem.replace(/\/[^/]+$/, '')].find((candidate) => files.has(`${folder}${candidate}.rb`));
  return name?.replaceAll('/', '.');
}

/** ViewComponent puts its scope before every key, which keeps one component's `title` apart from another's. */
export function underScope(catalog: Catalog, scope: string): Catalog {
  for (const entry of catalog.entries) {
    entry.key = `${scope}.${entry.key}`;
    entry.formKey &&= `${scope}.${entry.formKey}`;
    entry.aliasOf &&= `${scope}.${entry.aliasOf}`;
  }
  return { ...catalog, namespace: null };
}
