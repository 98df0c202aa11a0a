import type { I18nProject, KeyReference } from '#api';
import { firstExisting, reference, type Placer } from './keys.js';
import { lineage } from './ruby.js';

export interface Component {
  /** Ends with a slash. */
  folder: string;
  /** The path of its class in `folder`, with no ending. */
  name: string;
}

/** The view component that a class or template belongs to. Its files may stand in a folder of the same name. */
export function componentAt(project: I18nProject, path: string): Component | undefined {
  const [, folder, stem] = /^((?:.*\/)?app\/(?:\w+\/)?components\/)([^.]+)\.[^/]*$/.exec(path) ?? [];
  if (!folder || !stem) return undefined;
  const name = [stem, stem.replace(/\/[^/]+$/, '')].find((candidate) => project.has(`${folder}${candidate}.rb`));
  return name === undefined ? undefined : { folder, name };
}

/** A component looks under its own name, which is also the scope of the catalogs beside it, and inherits those of its superclasses. */
export function componentKeys(
  project: I18nProject,
  component: Component,
  typePath: string,
  place: Placer,
): KeyReference[] {
  const { folder, name } = component;
  const [own = '', ...inherited] = [name, ...lineage(project, folder, '', name).slice(1)].map((type) =>
    type.replaceAll('/', '.'),
  );
  const asPartial = folder.endsWith('/views/components/') ? [`components.${own}`] : [];
  const chain = [own, ...inherited, ...classScopes(typePath), ...asPartial].map((scope) => place(scope));
  const found = firstExisting(project, chain);
  return found.length > 0 ? found : [reference(place(own))];
}

/** Phlex scopes a key by the name of the class; projects often leave `Views::` or `View` out of it. */
export function classScopes(typePath: string): string[] {
  const full = typePath.replaceAll('/', '.');
  const names = full ? [full, full.replace(/_(?:view|component)$/, '')] : [];
  return names.flatMap((name) => [name, name.replace(/^(?:views|components)\./, '')]);
}
