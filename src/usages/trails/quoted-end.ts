import { escapeRegex } from '../../files/ripgrep.js';
import type { CodeFile, Trail } from './trail.js';

/**
 * The key's last segment as a whole string or symbol, in a file that mentions its parent. The other trails ask for
 * a call that looks like a translation, which the calls of a plugin that was added need not.
 */
export function quotedEndTrails(key: string): Trail[] {
  const [, parent, last] = /(?:^|\.)([\w-]+)\.([\w-]+)$/.exec(key) ?? [];
  if (!parent || !last) return [];
  const isWhole = (file: CodeFile, start: number, end: number) =>
    /["'`:]/.test(file.text.charAt(start - 1)) && !/[\w-]/.test(file.text.charAt(end));
  const fits = (file: CodeFile) => file.has(last, (start, end) => isWhole(file, start, end)) && file.mentions([parent]);
  return [{ pattern: `["'\`:]${escapeRegex(last)}`, fits }];
}
