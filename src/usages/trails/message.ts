import type { Message } from '../../catalog/messages.js';
import { escapeRegex } from '../../files/ripgrep.js';
import { keysOf } from '../names.js';
import { isHandedOver, isNearTranslating } from './context.js';
import { headTrails, parentTrails, suffixTrails } from './partial.js';
import { sentenceTrail } from './sentence.js';
import type { CodeFile, Trail } from './trail.js';

/** What stands before a string, a symbol, or an item of a list of words. */
const BEFORE_LITERAL = /(?:["'`/]|(?<![\w:]):|["'`][\w-]+::?|%[iw]\W(?:[\w\s]*\s)?)$/;
/** What stands before a member, or a key with no quotes in a template. */
const BEFORE_NAME = /(?:[.:=@]|[{>[(]\s*)$/;
const OTHER_SEPARATORS = [':', '::', '/', '|', '>'];

export function trailsOf(message: Message): Trail[] {
  const { key, namespace } = message;
  const segments = key.split('.');
  const last = segments.at(-1) ?? '';
  const isPlain = /^[\w-]+$/.test(last) && !/\s/.test(key);
  // `Menu.Food and drink` has a parent; `Done. Go on` has none.
  if (!isPlain && !/^[\w-]+\.\w/.test(key)) return [sentenceTrail(key), ...headTrails(key.split(/[.\r\n]/, 1))];
  const parents = segments.slice(0, -1);
  const suffixed = keysOf(message).filter((formKey) => formKey.startsWith(`${key}_`));
  const ends = [last, ...suffixed.map((formKey) => formKey.slice(key.length - last.length))];
  return [
    ...(isPlain ? ends.map((end) => tailTrail(end, parents, namespace)) : [key, last || key].map(sentenceTrail)),
    ...headTrails(segments, namespace),
    ...suffixTrails(key),
    ...parentTrails(parents, namespace),
  ];
}

/** The key's last segment, written whole, near its parent. */
function tailTrail(last: string, parents: readonly string[], namespace: string | undefined): Trail {
  const parent = parents.at(-1);
  const isAt = (file: CodeFile, start: number, end: number) => {
    const before = file.before(start);
    if (/[\w-]/.test(file.text.charAt(end))) return false;
    // In a string, a dot before it ends a namespace or else another key.
    const inString = /(?:^|[^=])["'`][\w./-]*\.$/.test(before) && /["'`]/.test(file.text.charAt(end));
    if (parent === undefined && inString)
      return namespace !== undefined && before.endsWith(`${namespace.split('/').at(-1)}.`);
    // `.save` is far more often a method than a key. A framework whose keys are members gives clues to them.
    if (parent === undefined && /[^$]\.$/.test(before) && /^[a-z]+$/.test(last))
      return isNearTranslating(file, start, 24);
    if (parent === undefined) return BEFORE_LITERAL.test(before) || BEFORE_NAME.test(before);
    // A leading dot asks for a scope that the file's place gives.
    if (/["'`]\.$/.test(before)) return file.mentions(parents.slice(-2));
    // Code may part the levels in another way.
    if (
      OTHER_SEPARATORS.some((separator) => before.endsWith(parent + separator)) &&
      /["'`]/.test(file.text.charAt(end))
    )
      return true;
    if (!before.endsWith('.')) return isHandedOver(file, start) && file.mentions([parent]);
    const written = /([\w-]*)["'\]]*\??\.$/.exec(before)?.[1] ?? '';
    if (written === '') return isNearTranslating(file, start) && file.mentions([parent]);
    return written.endsWith(parent) || parent.endsWith(`/${written}`) || parent.endsWith(`:${written}`);
  };
  const pattern = `${parent === undefined ? '' : '["\'`.:]'}${escapeRegex(last)}`;
  return { pattern, fits: (file) => file.has(last, (start, end) => isAt(file, start, end)) };
}
