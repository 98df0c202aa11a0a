import { nameOf, optionOf } from '#api';
import type { Call, Definition, I18nProject, KeyReference, Lookup, SourceFile } from '#api';
import { Actions, RESOURCE_ACTIONS } from './actions.js';
import { dotted, exists, reference, type Placer } from './keys.js';
import { callsNamed, isOnSelf, isType, subclassFiles, typePathAt } from './ruby.js';

/** A mailer is a controller too. */
export interface Controller {
  type: Definition;
  isMailer: boolean;
  /** `admin.users` for `Admin::UsersController`. */
  scope: string;
}

export function controllerAt(file: SourceFile, offset: number): Controller | undefined {
  const type = file.enclosing(offset).find(isType);
  if (type?.kind !== 'class') return undefined;
  const signature = file.text.slice(type.start, type.bodyStart ?? type.end);
  const isController = type.name.endsWith('Controller');
  const isMailer = !isController && (signature.includes('Mailer') || /(?:^|\/)mailers\//.test(file.path));
  const scope = typePathAt(file, offset)
    .replace(/_controller$/, '')
    .replaceAll('/', '.');
  return isController || isMailer ? { type, isMailer, scope } : undefined;
}

/** A lazy key is looked up under the action that is being served, and then under the controller alone. */
export async function controllerKeys(
  file: SourceFile,
  project: I18nProject,
  { type, scope }: Controller,
  call: Call,
  place: Placer,
): Promise<KeyReference[]> {
  const actions = new Actions(file, type).servedAt(call);
  const keys = actions.map((action) => place(scope, action));
  if (keys.every((key) => exists(project, key))) return keys.map((key) => reference(key));
  if (exists(project, place(scope))) keys.push(place(scope));
  // Subclasses run the same code under their own names.
  const isInherited = (await subclassFiles(project, type.name)).length > 0;
  // There, a public method that is not one of the usual actions may be a callback for any of them.
  if (isInherited)
    keys.push(...actions.map((action) => place(null, action && RESOURCE_ACTIONS.includes(action) ? action : null)));
  return keys.map((key) => reference(key));
}

/** A mail's subject defaults to `<mailer>.<action>.subject`. */
export function subjectLookups(file: SourceFile): Lookup[] {
  return callsNamed(file, /^(?:mail|default_i18n_subject)$/).flatMap((call) => {
    const mailer = controllerAt(file, call.start);
    const isImplied = nameOf(call) === 'mail';
    if (!mailer?.isMailer || !isOnSelf(call) || (isImplied && optionOf(file, call, 'subject'))) return [];
    const confidence = isImplied && hasUnseenOptions(call) ? 'possible' : 'certain';
    const actions = new Actions(file, mailer.type).servedAt(call);
    const keys = actions.map((action) => reference(dotted(mailer.scope, action, 'subject'), confidence));
    return [{ start: call.callee.start, end: call.callee.end, keys, reason: 'default mail subject', optional: true }];
  });
}

/** `status: :not_found` names an HTTP status, though a catalog may well have such a key. */
export function statusLookups(file: SourceFile): Lookup[] {
  return callsNamed(file, /^(?:render|head|redirect_to|assert_response)$/).flatMap((call) => {
    const isFirst = nameOf(call) === 'head' || nameOf(call) === 'assert_response';
    const status = isFirst ? call.args[0] : optionOf(file, call, 'status');
    return status?.kind === 'text' ? [{ start: status.start, end: status.end, keys: [], reason: 'HTTP status' }] : [];
  });
}

function hasUnseenOptions({ args, named }: Call): boolean {
  return args.some(({ kind }) => kind !== 'lambda' && kind !== 'fields') || named.some(({ name }) => name === '...');
}
