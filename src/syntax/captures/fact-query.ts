import type { Span } from '#api';
import { spanKey } from '../facts.js';
import type { Query } from '../tree-sitter/query.js';
import type { Capture, Match, Tree } from '../tree-sitter/tree.js';
import type { Mark, Marks, Part } from './marks.js';
import {
  DEFAULT_PARTS,
  HEADS,
  headNamed,
  partNamed,
  type Head,
  type HeadRole,
  type PartName,
  type PartRole,
} from './vocabulary.js';

/** A query, with the meaning of its capture names. */
export class FactQuery {
  /** By the id of the capture. */
  readonly heads: (HeadRole | undefined)[];
  readonly parts: (PartRole | undefined)[];
  /** By pattern. */
  readonly fixedParts: { role: PartName; fixed: string }[][];
  readonly readsMarkup: boolean;

  constructor(readonly query: Query) {
    this.heads = query.captureNames.map(headNamed);
    this.parts = query.captureNames.map((name, id) =>
      this.heads[id] || name[0] === '_' ? undefined : partNamed(name),
    );
    this.fixedParts = query.patterns.map(({ properties }) =>
      properties.map(([name, fixed]) => ({ role: partNamed(name).part, fixed })),
    );
    this.readsMarkup =
      query.captureNames.includes('text') || this.fixedParts.flat().some(({ fixed }) => fixed.includes('entities'));
  }

  marksOf(tree: Tree): Marks {
    return new MarkCollector(this, tree).collect(tree.matches(this.query));
  }
}

/** Merges the matches in one tree into marks. Its loops count, for the reason given in marks.ts. */
class MarkCollector {
  readonly #meaning: FactQuery;
  readonly #tree: Tree;
  readonly #groups = Object.fromEntries(Object.keys(HEADS).map((group) => [group, new Map<number, Mark>()]));
  /** Where comments start. One can stand anywhere, so a wildcard would take it for an argument or an item. */
  readonly #comments = new Set<number>();

  constructor(meaning: FactQuery, tree: Tree) {
    this.#meaning = meaning;
    this.#tree = tree;
  }

  collect(matches: Match[]): Marks {
    const comment = this.#meaning.query.captureNames.indexOf('comment');
    matches.forEach(({ captures }) => captures[0]?.id === comment && this.#comments.add(captures[0].start));
    matches.forEach((match) => this.#addMatch(match));
    return Object.fromEntries(
      Object.entries(this.#groups).map(([group, marks]) => [group, [...marks.values()]]),
    ) as Marks;
  }

  #addMatch({ pattern, captures }: Match): void {
    const parts: Part[] = [];
    for (let index = 0; index < captures.length; index++) {
      const capture = captures[index]!;
      const role = this.#meaning.parts[capture.id];
      if (role?.ofChildren) this.#addChildren(parts, role.part, pattern, capture);
      else if (role) this.#addPart(parts, role.part, pattern, capture);
    }
    for (let index = 0; index < captures.length; index++) {
      const capture = captures[index]!;
      const role = this.#meaning.heads[capture.id];
      const own = role && capture.start < capture.end && this.#withDefaults(role.head, capture, parts, pattern);
      if (own) this.#extend(this.#markAt(role, capture, pattern), own, pattern);
    }
  }

  #addChildren(parts: Part[], role: PartName, pattern: number, node: Capture): void {
    const children = this.#tree.namedChildren(node);
    for (let index = 0; index < children.length; index++) this.#addPart(parts, role, pattern, children[index]!);
  }

  #addPart(parts: Part[], role: PartName, pattern: number, { start, end }: Span): void {
    if (start < end && !this.#comments.has(start)) parts.push({ role, pattern, start, end, fixed: undefined });
  }

  /** Gives nothing for a list or wrapper that is just its only child: the child speaks for that stretch of text. */
  #withDefaults(head: Head, node: Capture, parts: Part[], pattern: number): Part[] | undefined {
    const role = DEFAULT_PARTS.get(head);
    if (!role) return parts;
    const all = parts.slice();
    if (!all.some((part) => part.role === role)) this.#addChildren(all, role, pattern, node);
    return all.some(({ start, end }) => start === node.start && end === node.end) ? undefined : all;
  }

  #markAt({ head, group }: HeadRole, node: Span, pattern: number): Mark {
    const marks = this.#groups[group]!;
    // One statement may import or export many names, so each of their matches stands alone.
    const key = group === 'import' || group === 'export' ? marks.size : spanKey(node);
    let mark = marks.get(key);
    if (!mark) {
      marks.set(key, (mark = { head, node, pattern, start: node.start, end: node.end, parts: [] }));
    } else if (pattern < mark.pattern) {
      mark.head = head;
      mark.pattern = pattern;
    }
    return mark;
  }

  #extend(mark: Mark, parts: Part[], pattern: number): void {
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]!;
      mark.parts.push(part);
      // An owner may be named far from its methods.
      if (part.role === 'owner') continue;
      if (part.start < mark.start) mark.start = part.start;
      if (part.end > mark.end) mark.end = part.end;
    }
    const fixedParts = this.#meaning.fixedParts[pattern]!;
    for (let index = 0; index < fixedParts.length; index++) {
      const { role, fixed } = fixedParts[index]!;
      mark.parts.push({ role, pattern, start: mark.node.start, end: mark.node.start, fixed });
    }
  }
}
