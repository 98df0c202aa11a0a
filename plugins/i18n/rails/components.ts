import type { I18nProject, KeyReference } from '#api';
import { exists, reference, type Placer } from './keys.js';
import { lineage } from './ruby.js';

export interface Component {
  /** Ends with a slash. */
  folder: string;
  /** The path of its class in `folder`, with no ending. */
  name: string;
}

/** The view component that a class or template belongs to. Its files may stand in a folder of the same name. */
export function componentAt(path: string): Component | undefined {
  const [, folder, stem] = /^((?:.*\/)?app\/(?:\w+\/)?components\/)([^.]+)\.[^/]*$/.exec(path) ?? [];
  // Under `views/`, a template with a leading underscore is a plain partial.
  if (!folder || !stem || /(?:^|\/)_[^/]*$/.test(stem)) return undefined;
  const segments = stem.split('/');
  const isInOwnFolder = !path.endsWith('.rb') && segments.at(-2)?.endsWith('component');
  return { folder, name: (isInOwnFolder ? segments.slice(0, -1) : segments).join('/') };
}

/** A component looks in the catalogs beside it and its superclasses, then under its name in the shared ones. */
export function componentKeys(
  project: I18nProject,
  component: Component,
  typePath: string,
  place: Placer,
): KeyReference[] {
  const { folder, name } = component;
  const own = name.replaceAll('/', '.');
  const viewFolder = folder.endsWith('/views/components/') ? [`components.${own}`] : [];
  const scopes = [own, ...classScopes(typePath), ...viewFolder];
  const shared = scopes.map((scope) => place(scope)).find((key) => exists(project, key)) ?? place(own);
  const inherited = lineage(project, folder, '', name).slice(1);
  return [
    { key: place(), catalogs: sidecarsOf(folder, name) },
    ...inherited.map((type): KeyReference => ({
      key: place(),
      catalogs: sidecarsOf(folder, type),
      confidence: 'possible',
    })),
    reference(shared),
  ];
}

function sidecarsOf(folder: string, name: string): RegExp {
  const escaped = `${folder}${name}`.replace(/[^\w/]/g, '\\$&');
  return new RegExp(`^${escaped}(?:/[^/]+|\\.[^/]+)?\\.ya?ml$`);
}

/** Phlex scopes a key by the name of the class; projects often leave `Views::` or `View` out of it. */
export function classScopes(typePath: string): string[] {
  const full = typePath.replaceAll('/', '.');
  const names = full ? [full, full.replace(/_(?:view|component)$/, '')] : [];
  return names.flatMap((name) => [name, name.replace(/^(?:views|components)\./, '')]);
}
