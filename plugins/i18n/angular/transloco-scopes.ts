import { joinKey } from '#api';
import type { I18nProject, KeyReference } from '#api';

/** A key in a scope starts with the scope's alias: its name in camel case, unless a provider gives another. */
export async function inScopes(project: I18nProject, key: KeyReference['key']): Promise<KeyReference[]> {
  const { catalog } = project;
  const [head, ...tail] = [key].flat();
  const dot = head?.indexOf('.') ?? -1;
  if (!head || dot < 0) return [{ key }];
  const [alias, inner] = [head.slice(0, dot), joinKey(head.slice(dot + 1), tail)];
  const named = (scope: string) => catalog.namespaces.find((namespace) => loose(namespace) === loose(scope));
  const namespace = named(alias);
  if (namespace) return [{ key: inner, namespace }, { key }];
  if (typeof key !== 'string' || typeof inner !== 'string' || catalog.has({ key }) || !catalog.has({ key: inner }))
    return [{ key }];
  const scope = (await scopeWithAlias(project, alias)) ?? alias;
  if (named(scope)) return [{ key: inner, namespace: named(scope) }];
  // A scope with a loader of its own keeps its catalogs anywhere, but usually below a folder of its name.
  const folder = [...loose(scope)].join('[-_/]?');
  return [
    { key: inner, catalogs: new RegExp(`(?:^|/)${folder}/`, 'i') },
    { key: inner, confidence: 'possible' },
  ];
}

async function scopeWithAlias(project: I18nProject, alias: string): Promise<string | undefined> {
  const declarations = [`alias: '${alias}'`, `alias: "${alias}"`];
  const [path] = await project.filesWith(declarations);
  const objects = (path && project.read(path)?.split(/[{}]/)) || [];
  const provider = objects.find((object) => declarations.some((declaration) => object.includes(declaration)));
  return /\bscope: ['"]([^'"]+)/.exec(provider ?? '')?.[1];
}

const loose = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();
