import { excerpt } from '../files/excerpt.js';
import { calleesOf } from './calls/callees.js';
import { callersOf } from './calls/callers.js';
import type { Edge } from './calls/edges.js';
import { LIKELY } from './calls/likelihood.js';
import { callsOf, identityOf, type Routine } from './calls/sites.js';
import type { Codebase } from './code/codebase.js';
import { type CallNode, type CallSite, type Direction, locate, toItem } from './results.js';

/** A node of the result, with the code that it stands for. */
export interface Branch {
  node: CallNode;
  routine: Routine;
  parent?: Branch;
}

/** How many of a node's possible edges are followed further. */
const MOST_FOLLOWED = 3;

/**
 * Fills in the callers or callees of some roots, level by level. Each routine is expanded once, where it is nearest
 * to a root, so the tree grows with the code and not with the number of paths through it.
 */
export async function expand(code: Codebase, roots: Branch[], direction: Direction, depth: number): Promise<void> {
  const neighboursOf: typeof callersOf = direction === 'callers' ? callersOf : calleesOf;
  const expanded = new Map(roots.map(({ routine, node }) => [identityOf(routine), node]));
  const repeats: Branch[] = [];
  let level = roots;
  for (let remaining = depth - 1; level.length > 0; remaining--) {
    const found = await Promise.all(
      level.map(async (branch) => ({ branch, ...(await neighboursOf(code, branch.routine, !branch.parent)) })),
    );
    const children = found.flatMap(({ branch: parent, edges: all, omitted: unlisted, unread }) => {
      const edges = parent.parent ? all.filter(({ rank = 0 }) => rank >= 0) : all;
      const omitted = unlisted + all.length - edges.length;
      const firstPossible = edges.findIndex(({ confidence }) => confidence === 'possible');
      const made = edges.map((edge, index) => {
        const isLikely =
          edge.confidence === 'certain' || (index < firstPossible + MOST_FOLLOWED && (edge.rank ?? 0) >= LIKELY);
        return { node: toNode(code, edge, direction), routine: edge.routine, parent, isLikely };
      });
      parent.node[direction] = made.map(({ node }) => node);
      if (omitted > 0) parent.node.omitted = { ...parent.node.omitted, [direction]: omitted };
      if (unread) parent.node.unreadFiles = unread;
      return made;
    });
    level = [];
    // A routine that is reached both ways is expanded under its certain edge.
    for (const child of children.toSorted((a, b) => Number(isPossible(a)) - Number(isPossible(b)))) {
      const identity = identityOf(child.routine);
      if (leadsTo(child.parent, identity)) child.node.stopped = 'cycle';
      else if (expanded.has(identity)) repeats.push(child);
      else if (isDeadEnd(code, child.routine, direction)) continue;
      else if (remaining === 0) child.node.stopped = 'depth';
      else if (!child.isLikely) child.node.stopped = 'unlikely';
      else {
        expanded.set(identity, child.node);
        level.push(child);
      }
    }
  }
  for (const { node, routine } of repeats) {
    if (expanded.get(identityOf(routine))?.[direction]?.length) node.stopped = 'repeated';
  }
}

const isPossible = ({ node }: Branch) => node.confidence === 'possible';

function leadsTo(branch: Branch | undefined, identity: object): boolean {
  return branch !== undefined && (identityOf(branch.routine) === identity || leadsTo(branch.parent, identity));
}

function isDeadEnd(code: Codebase, routine: Routine, direction: Direction): boolean {
  if (direction === 'callers') return !routine.definition && !code.dialectOf(routine.file).template;
  return routine.definition?.kind !== 'class' && callsOf(routine).length === 0;
}

function toNode(code: Codebase, { routine, confidence, reason, sites }: Edge, direction: Direction): CallNode {
  const near = sites.find(({ file }) => file === routine.file)?.at;
  return {
    ...toItem(code, routine, near),
    confidence,
    ...(reason && { reason }),
    sites: sites.map(({ file, at }) => toCallSite(code, file.path, at)),
    [direction]: [],
  };
}

export function toCallSite(code: Codebase, path: string, offset: number): CallSite {
  const location = locate(code, path, offset);
  return { ...location, text: excerpt(code.project.files.lines(path).textOf(location.line), location.column) };
}
