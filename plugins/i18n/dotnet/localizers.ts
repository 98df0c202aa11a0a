import { lookupsAt, nameOf } from '#api';
import type { Binding, Call, Expression, I18nProject, KeyReference, Lookup, SourceFile } from '#api';
import type { Resources } from './resources.js';

const LOCALIZER_TYPE = /^[\w.]*Localizer\s*(?:<\s*([\w.]+)[^]*)?\??$/;
/** What a localizer is called when its declaration is out of sight, as in a base class. */
const USUAL_NAME = /locali[sz]er$|^_?(?:L|T|S|H|Loc)$/i;
/** Localizers that read JSON or PO files have no file for each type. */
const OTHER_CATALOGS = /\.(?:json|pot?)$/i;

export async function localizerLookups(
  file: SourceFile,
  project: I18nProject,
  resources: Resources,
): Promise<Lookup[]> {
  const lookups: Lookup[] = [];
  for (const call of file.calls) {
    const receiver = receiverOf(call);
    const name = receiver && nameOf(receiver);
    if (!name || call.args[0]?.kind === 'opaque') continue;
    const binding = file.bindingOf(receiver) ?? (await sharedBinding(file, project, name));
    const source = binding?.value && file.valueOf(binding.value);
    const type = typeOf(file, binding, source);
    if (type ? !LOCALIZER_TYPE.test(type) : !USUAL_NAME.test(name) && !isMadeByFactory(source)) continue;
    const own = resourcesOf(file, project, resources, type, source);
    const keysOf = (key: KeyReference['key']) => [...resources.references(key, own), { key, catalogs: OTHER_CATALOGS }];
    // A localizer shows the key where it finds no entry.
    lookups.push(...lookupsAt(file, call.args[0], { reason: '.NET localizer', optional: true }, keysOf));
  }
  return lookups;
}

function receiverOf({ form, callee }: Call): Expression | undefined {
  if (form === 'index') return callee;
  return callee.kind === 'member' && /^Get(?:String|Html)$/.test(callee.name) ? callee.object : undefined;
}

/** A field may be declared with no type argument, and be given a localizer that has one. */
function typeOf(file: SourceFile, binding: Binding | undefined, source: Expression | undefined): string | undefined {
  const service = source?.kind === 'call' ? source.typeArguments?.[0] : undefined;
  const types = [binding?.type, source && file.bindingOf(source)?.type, service];
  return types.find((type) => LOCALIZER_TYPE.exec(type ?? '')?.[1]) ?? binding?.type;
}

function isMadeByFactory(source: Expression | undefined): source is Call {
  if (source?.kind !== 'call' || source.callee.kind !== 'member' || source.callee.name !== 'Create') return false;
  return /factory$/i.test(nameOf(source.callee.object) ?? '');
}

/** Undefined when the code does not tell. */
function resourcesOf(file: SourceFile, project: I18nProject, resources: Resources, type = '', source?: Expression) {
  if (type.endsWith('IViewLocalizer')) {
    const view = file.path
      .slice(project.packageOf(file.path).length)
      .replace(/^\/|\.\w+$/g, '')
      .replaceAll('/', '.');
    return project.catalog.namespaces.filter((name) => name === view || name.replace(/^(?!Areas\.)\w+\./, '') === view);
  }
  const argument = LOCALIZER_TYPE.exec(type)?.[1];
  if (argument) return /^T(?:[A-Z]|$)/.test(argument) ? undefined : resources.ofType(argument);
  if (!isMadeByFactory(source)) return undefined;
  const [first] = source.args;
  return first?.kind === 'text' ? resources.ofType(first.value) : resources.ofTypeOf(first);
}

/** A declaration in the other half of a component, or in the imports of the folders around a page. */
async function sharedBinding(file: SourceFile, project: I18nProject, name: string): Promise<Binding | undefined> {
  const { path } = file;
  const paths = path.endsWith('.razor.cs') ? [path.slice(0, -'.cs'.length)] : [];
  if (file.language === 'razor') paths.push(path, `${path}.cs`);
  if (paths.length === 0) return undefined;
  const imports = path.endsWith('.cshtml') ? '_ViewImports.cshtml' : '_Imports.razor';
  const folders = path.split('/').slice(0, -1);
  for (let depth = folders.length; depth >= 0; depth--) paths.push([...folders.slice(0, depth), imports].join('/'));
  for (const other of paths.filter((each) => project.has(each) && project.read(each)?.includes(name))) {
    const binding = (await project.source(other))?.bindings.find((each) => each.name === name && each.type);
    if (binding) return { ...binding, value: undefined };
  }
  return undefined;
}
