import type { Span } from '#api';
import type { Query } from 'web-tree-sitter';
import { bySpan, spanKey } from '../facts.js';
import type { Capture, Match, Matcher } from '../tree-sitter/matches.js';
import { DEFAULT_PARTS, HEADS, roleOf, type Group, type Head, type PartName, type Role } from './vocabulary.js';

export interface Part extends Span {
  role: PartName;
  pattern: number;
  /** The text that `#set!` gave. Such a part has no width. */
  fixed?: string;
}

/** A head, with the parts that all matching patterns gave it. Its span grows to cover them. */
export class Mark<G extends Group = Group> implements Span {
  start: number;
  end: number;
  readonly parts: Part[] = [];

  constructor(
    public head: Head<G>,
    /** The node that was captured as the head. */
    readonly node: Span,
    public pattern: number,
  ) {
    this.start = node.start;
    this.end = node.end;
  }

  /** The part from the earliest pattern of the query. */
  one(role: PartName): Part | undefined {
    let best: Part | undefined;
    for (const part of this.parts) if (part.role === role && (!best || part.pattern < best.pattern)) best = part;
    return best;
  }

  /** The parts from all patterns, in source order. */
  all(role: PartName): Part[] {
    const parts = this.parts.filter((part) => part.role === role);
    if (parts.length < 2) return parts;
    return parts.sort(bySpan).filter((part, index) => part.start !== parts[index - 1]?.start);
  }

  add(part: Part): void {
    this.parts.push(part);
    // An owner is named far from its methods, as in Rust's `impl`.
    if (part.role === 'owner') return;
    if (part.start < this.start) this.start = part.start;
    if (part.end > this.end) this.end = part.end;
  }
}

export type Marks = { [G in Group]: Mark<G>[] };

/** One statement may import or export many names, so each of their matches stands alone. */
const UNMERGED: Group[] = ['import', 'export'];

/** A query, with the meaning of its capture names. */
export class FactQuery {
  private readonly roles: (Role | undefined)[];
  private readonly fixedParts: [PartName, string][][];

  constructor(readonly query: Query) {
    this.roles = query.captureNames.map(roleOf);
    this.fixedParts = query.predicates.map((_, pattern) =>
      Object.entries(query.setProperties[pattern] ?? {}).map(([name, value]) => {
        const role = roleOf(name);
        if (!role || !('part' in role)) throw new Error(`the query sets ${name}, which is no part`);
        return [role.part, value ?? ''];
      }),
    );
  }

  marksOf(matcher: Matcher): Marks {
    const matches = matcher.matches(this.query);
    const comments = this.commentStarts(matches);
    const childrenOf = (capture: Capture) => matcher.namedChildren(capture).filter(({ start }) => !comments.has(start));
    const groups = Object.fromEntries(Object.keys(HEADS).map((group) => [group, new Map<number, Mark>()]));
    for (const match of matches) {
      const parts = this.partsOf(match, comments, childrenOf);
      for (const capture of match.captures) {
        const role = this.roles[capture.id];
        if (!role || !('head' in role) || capture.start === capture.end) continue;
        const own = withDefaultParts(role.head, capture, parts, match.pattern, childrenOf);
        if (!own) continue;
        const mark = markAt(groups[role.group]!, role, capture, match.pattern);
        for (const part of own) mark.add(part);
        for (const [name, fixed] of this.fixedParts[match.pattern]!) {
          mark.add({ role: name, pattern: match.pattern, start: capture.start, end: capture.start, fixed });
        }
      }
    }
    return Object.fromEntries(Object.entries(groups).map(([group, marks]) => [group, [...marks.values()]])) as Marks;
  }

  /** A comment can stand anywhere, so a wildcard would take it for an argument or an item. */
  private commentStarts(matches: Match[]): Set<number> {
    const comment = this.query.captureNames.indexOf('comment');
    const starts = new Set<number>();
    for (const { captures } of matches) if (captures[0]?.id === comment) starts.add(captures[0].start);
    return starts;
  }

  private partsOf({ pattern, captures }: Match, comments: Set<number>, childrenOf: ChildrenOf): Part[] {
    const parts: Part[] = [];
    for (const capture of captures) {
      const role = this.roles[capture.id];
      if (!role || !('part' in role) || comments.has(capture.start)) continue;
      for (const { start, end } of role.ofChildren ? childrenOf(capture) : [capture]) {
        if (start < end) parts.push({ role: role.part, pattern, start, end });
      }
    }
    return parts;
  }
}

type ChildrenOf = (capture: Capture) => Span[];

/** Gives nothing for a list or wrapper that is just its only child: the child speaks for that stretch of text. */
function withDefaultParts(head: Head, node: Capture, parts: Part[], pattern: number, childrenOf: ChildrenOf) {
  const role = DEFAULT_PARTS[head];
  if (!role) return parts;
  const all = parts.some((part) => part.role === role)
    ? parts
    : childrenOf(node).map(({ start, end }) => ({ role, pattern, start, end }));
  return all.some(({ start, end }) => start === node.start && end === node.end) ? undefined : all;
}

function markAt(marks: Map<number, Mark>, role: { head: Head; group: Group }, node: Span, pattern: number): Mark {
  const key = UNMERGED.includes(role.group) ? marks.size : spanKey(node);
  let mark = marks.get(key);
  if (!mark) marks.set(key, (mark = new Mark(role.head, node, pattern)));
  else if (pattern < mark.pattern) Object.assign(mark, { head: role.head, pattern });
  return mark;
}
