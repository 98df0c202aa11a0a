import { dottedName, lookupsAt, nameOf, textOf } from '#api';
import type { Call, Expression, KeyReference, Lookup, SourceFile } from '#api';
import type { Resources } from './resources.js';
import { typeNamed } from './typed.js';

const MANAGER = /Resource(?:Manager|Loader)\b/i;

/** The calls that name a key as a string. */
export function managerLookups(file: SourceFile, resources: Resources, { callee, args }: Call): Lookup[] {
  if (callee.kind !== 'member') return [];
  const { name, object } = callee;
  if (/^GetLocalized(?:Resource)?$/.test(name)) {
    return lookupsAt(file, object, { reason: name }, (key) => resources.references(withDots(key), undefined));
  }
  if ((name !== 'GetString' && name !== 'ApplyResources') || !isManager(file, object)) return [];
  const own = resourcesOf(file, resources, object);
  if (name === 'GetString') {
    return lookupsAt(file, args[0], { reason: 'resource manager' }, (key) =>
      resources.references(typeof key === 'string' && resources.catalog.has({ key }) ? key : withDots(key), own),
    );
  }
  return lookupsAt(file, args[1], { reason: 'resources of a control', optional: true }, (key) =>
    typeof key === 'string' ? resources.control(key, own) : [],
  );
}

function isManager(file: SourceFile, expression: Expression): boolean {
  const value = file.valueOf(expression);
  const made = dottedName(value.kind === 'call' ? value.callee : value);
  return [nameOf(expression), made, file.bindingOf(expression)?.type].some((name) => MANAGER.test(name ?? ''));
}

/** From `Texts.ResourceManager`, `new ResourceManager(typeof(Texts))` or `new ResourceManager("App.Texts", …)`. */
function resourcesOf(file: SourceFile, resources: Resources, manager: Expression): string[] | undefined {
  const value = file.valueOf(manager);
  const first = value.kind === 'call' ? value.args[0] : undefined;
  const name = value.kind === 'member' ? typeNamed(file, value.object) : textOf(file, first);
  const named = name === undefined ? [] : resources.ofType(name);
  return resources.ofTypeOf(first) ?? (named.length > 0 ? named : undefined);
}

/** A Windows app writes the dots of a key as slashes. */
function withDots(key: KeyReference['key']): KeyReference['key'] {
  return typeof key === 'string' ? key.replaceAll('/', '.') : key;
}
