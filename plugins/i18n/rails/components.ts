import type { I18nProject, KeyReference } from '#api';
import { firstExisting, reference, type Placer } from './keys.js';
import { camelize, lineage, subclassFiles } from './ruby.js';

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

/** A component's name is the scope of its keys, also of those in the catalogs beside it, which subclasses inherit. */
export async function componentKeys(
  project: I18nProject,
  { folder, name }: Component,
  typePath: string,
  place: Placer,
): Promise<KeyReference[]> {
  const keyOf = (type: string) => place(type.replaceAll('/', '.'));
  const asPartial = folder.endsWith('/views/components/') ? [`components/${name}`] : [];
  const chain = [...lineage(project, folder, '', name), ...classScopes(typePath), ...asPartial].map(keyOf);
  if (typeof keyOf(name) !== 'string') return [reference(keyOf(name))];
  const found = firstExisting(project, chain);
  if (found.length > 0) return found;
  const enclosing = folder.endsWith('/views/components/')
    ? enclosingKeys(project, name.replaceAll('/', '.'), place)
    : [];
  if (enclosing.length > 0) return enclosing;
  // A base class may leave the text to its subclasses.
  const subclasses = await subclassFiles(project, camelize(name.slice(name.lastIndexOf('/') + 1)));
  const theirs = subclasses.flatMap((path) => componentAt(project, path)?.name ?? []).map(keyOf);
  return [keyOf(name), ...theirs].map((key) => reference(key));
}

/** Phlex scopes a key by the name of the class; projects often leave `Views::` or `View` out of it. */
export function classScopes(typePath: string): string[] {
  const full = typePath.replaceAll('/', '.');
  const names = full ? [full, full.replace(/_(?:view|component)$/, '')] : [];
  return names.flatMap((name) => [name, name.replace(/^(?:views|components)\./, '')]);
}

/** Phlex classes may share their texts by choosing a wider scope, so the nearest one that has the key is likely. */
export function enclosingKeys(project: I18nProject, scope: string, place: Placer): KeyReference[] {
  const segments = scope.split('.');
  const wider = segments.slice(1).map((_, index) => place(...segments.slice(0, -1 - index)));
  return firstExisting(project, wider, 'possible');
}
