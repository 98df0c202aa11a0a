import { escapeRegex } from '../../files/ripgrep.js';
import { isHandedOver, isNearTranslating } from './context.js';
import type { CodeFile, Trail } from './trail.js';

// Trails of code that writes only a part of a key.

/** The start of an interpolation, a format directive or a concatenation. */
const HOLE = /^(?:[#$]?\{|\$[A-Za-z_]|%[sdv@{(]|\\\(|<%|__\$|["'`]\s*(?:[+~&]|\.(?![a-z])|\.concat|<<))/;
const HOLE_START = String.raw`(?:[#$%{<\\]|__|["'\x60][ \t\r]*(?:[+~.&<]|$))`;
/** The end of one. */
const AFTER_HOLE = /(?:[})]|%[sdv@]|\$\w+|[+~.]\s*["'`])$/;
const FIXED_AFTER_HOLE = /^[#$]?\{[^{}\n]*\}([\w.-]*)/;
const FIXED_BEFORE_HOLE = /["'`]([\w.-]*)[#$]?\{[^{}\n]*\}$/;
const MOST_CUTS = 6;

/** The start of the key, up to a separator or a change of case, and then a hole. */
export function headTrails(segments: readonly string[], namespace?: string): Trail[] {
  const key = segments.join('.');
  let offset = 0;
  const trails = segments.flatMap((segment, index) => {
    const cuts = Array.from(segment.matchAll(/[_:/ -]+|[a-z](?=[A-Z\d])/g), (cut) => cut.index + cut[0].length).slice(
      0,
      MOST_CUTS,
    );
    const heads = cuts.map((cut) => segment.slice(0, cut));
    if (index < segments.length - 1) heads.push(`${segment}.`);
    const start = offset;
    offset += segment.length + 1;
    // The separator may be in the hole.
    const spellings = heads.flatMap((head) => (/.[_.]$/.test(head) ? [head, head.slice(0, -1)] : head));
    return spellings
      .filter((head) => /[^\s_.:/-]/.test(head))
      .map((head) => headTrail(head, key.slice(0, start), key.slice(start + head.length)));
  });
  const scope = segments.slice(-3, -1);
  const named =
    namespace === undefined ? [] : [`${namespace}.`, `${namespace}:`].map((head) => headTrail(head, '', key));
  return [...trails, ...(scope.length > 0 ? [scopedHoleTrail(scope)] : []), ...named];
}

/** `earlier` and `later` are the parts of the key around the head. */
function headTrail(head: string, earlier: string, later: string): Trail {
  const parent = earlier.split('.').slice(-2, -1);
  const isPrefix = /[._]$/.test(head);
  const isAt = (file: CodeFile, start: number, end: number) => {
    const rest = file.after(end);
    const isOpen = HOLE.test(rest) || (isPrefix && /^["'`]/.test(rest));
    if (!isOpen || !/["'`.:/{|]/.test(file.text.charAt(start - 1))) return false;
    const lead = /[\w.-]*$/.exec(file.before(start))?.[0].replace(/^\./, '') ?? '';
    // What is written may lack a scope, or have a namespace before it.
    if (!earlier.endsWith(lead) && !lead.endsWith(earlier)) return false;
    const isWhole = /[^A-Za-z\d ]$/.test(head) || lead !== '';
    return later.includes(FIXED_AFTER_HOLE.exec(rest)?.[1] ?? '') && (isWhole || isNearTranslating(file, start));
  };
  return {
    pattern: escapeRegex(head) + (isPrefix ? `(?:["'\`]|${HOLE_START})` : HOLE_START),
    fits: (file) => file.has(head, (start, end) => isAt(file, start, end)) && file.mentions(parent),
  };
}

/** A key that is only a hole, within a scope that the file's place gives. */
function scopedHoleTrail(scope: readonly string[]): Trail {
  const isAt = (file: CodeFile, start: number, end: number) => HOLE.test(file.after(end)) && isHandedOver(file, start);
  return {
    pattern: String.raw`["'\x60]\.(?:[#$]\{|["'] ?\+)`,
    fits: (file) =>
      ['".', "'.", '`.'].some((dot) => file.has(dot, (start, end) => isAt(file, start, end))) && file.mentions(scope),
  };
}

/** A hole, and then the end of the key. */
export function suffixTrails(key: string): Trail[] {
  const last = key.lastIndexOf('.');
  const cuts = Array.from(key.matchAll(/[_.-]/g), ({ index }) => index).filter((index) => index >= last);
  return cuts.map((cut) => {
    const suffix = key.slice(cut);
    const isAt = (file: CodeFile, start: number, end: number) => {
      const before = file.before(start);
      if (!/["'`]/.test(file.text.charAt(end)) || !AFTER_HOLE.test(before)) return false;
      const lead = FIXED_BEFORE_HOLE.exec(before)?.[1]?.replace(/^\./, '') ?? '';
      // With a lead that fits, the trail of the head has found it.
      return lead === '' && isNearTranslating(file, start);
    };
    return {
      pattern: `${escapeRegex(suffix)}["'\`]`,
      fits: (file) => file.has(suffix, (start, end) => isAt(file, start, end)),
    };
  });
}

/** A parent by itself: a scope, or a look-up of the whole group. */
export function parentTrails(parents: readonly string[], namespace: string | undefined): Trail[] {
  return parents.map((parent, index) => {
    const isAt = (file: CodeFile, start: number, end: number) => {
      const [before, after] = [file.text.charAt(start - 1), file.text.charAt(end)];
      if (before === '.') {
        const above = parents[index - 1] ?? namespace;
        const followsAbove = above !== undefined && file.before(start).endsWith(`${above}.`);
        return /["'`]/.test(after) && (followsAbove || (index > 0 && isHandedOver(file, start - 1)));
      }
      const isQuoted = /["'`]/.test(before) && after === before;
      const isSymbol = (before === ':' && /[\s,)\]]/.test(after)) || (/[[ ]/.test(before) && after === ']');
      return (isQuoted || isSymbol) && isHandedOver(file, start);
    };
    const name = escapeRegex(parent);
    return {
      pattern: `${name}["'\`\\]]|:${name}`,
      fits: (file) =>
        file.has(parent, (start, end) => isAt(file, start, end)) && file.mentions(parents.slice(0, index)),
    };
  });
}
