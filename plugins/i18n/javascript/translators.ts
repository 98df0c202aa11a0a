import { dottedName, importedName, nameOf, originOf } from '#api';
import type { Call, Confidence, Expression, SourceFile } from '#api';

/** Names that mean little else. */
const SHORT_NAME = /^(?:\$?t|\$tc|_t|__|\$translate)$/;
/** Names that drawing and text tools also use. */
const LONG_NAME = /^(?:translate|locali[sz]e|i18n)$/;
const ABOUT_I18N =
  /i18n|l10n|intl|translat|local[ei]|lang|message|dictionar|catalog|strings|polyglot|globali[sz]e|\b\$?t\(/i;
const HOOK = /^(?:use|get|inject)(?:T|.*(?:Translat|I18n|Intl|Locali[sz]).*)$/;

/** How sure it is that a call translates its first argument; undefined when nothing says that it does. */
export function confidenceOf(file: SourceFile, call: Call): Confidence | undefined {
  const { callee, form } = call;
  if (form !== 'call' && form !== 'pipe') return undefined;
  const { root, path, binding } = originOf(file, callee);
  if (root.kind === 'call' && path.length === 0 && HOOK.test(nameOf(root.callee) ?? '')) return 'certain';
  const names = [nameOf(callee), importedName(file, callee), path.at(-1)].map(String);
  const isShort = names.some((name) => SHORT_NAME.test(name));
  if (!isShort && !names.some((name) => LONG_NAME.test(name))) return undefined;
  if (callee.kind === 'member') return isShort || isI18nObject(callee.object) ? 'certain' : 'possible';
  if (path.length > 0) return 'certain';
  const isOther = binding?.kind === 'parameter' ? isLoopItem(file, binding.at) : isOtherValue(file, root);
  return isOther ? 'possible' : 'certain';
}

export function isTranslation(file: SourceFile, call: Call): boolean {
  return SHORT_NAME.test(nameOf(call.callee) ?? '') && confidenceOf(file, call) === 'certain';
}

function isI18nObject(object: Expression): boolean {
  const name = nameOf(object) ?? '';
  return /^(?:this|props|hass)$/.test(name) || ABOUT_I18N.test(dottedName(object) ?? name);
}

/** The `t` of `timers.forEach((t) => t('stop'))`. */
function isLoopItem(file: SourceFile, parameterAt: number): boolean {
  return /\.(?:map|flatMap|forEach|filter|find|some|every)\(\s?\(?$/.test(
    file.text.slice(Math.max(0, parameterAt - 16), parameterAt),
  );
}

/** True for a value made in this file by code that has nothing to do with translation. */
function isOtherValue(file: SourceFile, root: Expression): boolean {
  const source =
    root.kind === 'name' && !file.importOf(root)
      ? file.definitions.find(({ name, kind }) => name === root.name && kind === 'function')
      : root;
  if (!source || source.kind === 'name') return false;
  const start = 'bodyStart' in source ? (source.bodyStart ?? source.start) : source.start;
  return !ABOUT_I18N.test(file.text.slice(start, source.end)) && !ABOUT_I18N.test(file.path);
}
