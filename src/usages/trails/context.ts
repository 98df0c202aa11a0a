import type { CodeFile } from './trail.js';

// Short words such as `title` or `index` are everywhere in code. What stands around one tells whether it may be a key.

const CALL = String.raw`(?:(?<![\w$])\$?(?:t[a-z]?|l|_+)|[a-z]T|(?:[Tt]rans|[Ii]18n|[Ll]10n|[Ii]ntl|[Ll]ang|[Ll]ocali[sz])[\w.:]*|Message|String)!?`;
const SETTING = String.raw`(?:[Ss]cope|SCOPE|[Pp]refix|PREFIX|[Nn]amespace|NAMESPACE|\bns|NS|\bread|[Kk]ey(?:path)?|\bv-t)["']?\s*(?:=>|[:=])`;
/** Up to the start of a literal: an argument of a translation call, or the value of a scope. */
const HANDED_OVER = new RegExp(
  String.raw`(?:${CALL}\((?:[^()]*,)?|\b(?:t|l|translate) |${SETTING}(?:\s*(?:%[iw])?\[[^\]]*)?)[\s{["'\x60:]*$`,
);
const PIPED = /^[^|\n]{0,40}\|\s*(?:t\b|trans|i18n)/;
const TRANSLATING =
  /(?<![\w$])\$?(?:t[a-z]?|l|_+)\b|T\(|trans|i18n|intl|l10n|lang|local|messag|key|strings|texts|labels|dict|\b(?:m|LL)\.$/i;

/** Whether the literal whose text starts here is given straight to a framework. */
export function isHandedOver(file: CodeFile, start: number): boolean {
  return HANDED_OVER.test(file.before(start, 80)) || PIPED.test(file.after(start));
}

/** Whether the code just before an offset speaks of translating. */
export function isNearTranslating(file: CodeFile, offset: number, within = 80): boolean {
  return TRANSLATING.test(file.before(offset, within)) || PIPED.test(file.after(offset));
}
