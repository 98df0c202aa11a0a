import { nameOf, optionOf } from '#api';
import type { Call, Lookup, SourceFile } from '#api';
import { Actions } from './actions.js';
import { dotted, reference } from './keys.js';
import { isMailer } from './lazy.js';
import { callsNamed, isOnSelf, isType, typePathAt } from './ruby.js';

/** A mail's subject defaults to `<mailer>.<action>.subject`. */
export function subjectLookups(file: SourceFile): Lookup[] {
  return callsNamed(file, /^(?:mail|default_i18n_subject)$/).flatMap((call) => {
    const type = file.enclosing(call.start).find(isType);
    const isImplied = nameOf(call) === 'mail';
    if (!type || !isMailer(file, type) || !isOnSelf(call)) return [];
    if (isImplied && optionOf(file, call, 'subject')) return [];
    const mailer = typePathAt(file, call.start).replaceAll('/', '.');
    const confidence = isImplied && hasUnseenOptions(call) ? 'possible' : 'certain';
    const actions = new Actions(file, type).servedAt(call);
    const keys = actions.map((action) => reference(dotted(mailer, action, 'subject'), confidence));
    return [{ start: call.callee.start, end: call.callee.end, keys, reason: 'default mail subject', optional: true }];
  });
}

function hasUnseenOptions({ args, named }: Call): boolean {
  return args.some(({ kind }) => kind !== 'lambda' && kind !== 'fields') || named.some(({ name }) => name === '...');
}
