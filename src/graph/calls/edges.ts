import type { Confidence } from '#api';
import { compareText, isTestPath } from '../../files/paths.js';
import { groupBy } from '../../util/collections.js';
import { identityOf, type Routine, type Site } from './sites.js';

/** One site that joins a routine to another. */
export interface Link {
  routine: Routine;
  site: Site;
  confidence: Confidence;
  reason?: string;
  /** Orders the possible ones; higher is likelier. */
  rank?: number;
}

/** All the sites that join two routines, with the best of their ratings. */
export interface Edge extends Omit<Link, 'site'> {
  sites: Site[];
}

/** The callers or the callees of a routine. */
export interface Neighbours {
  edges: Edge[];
  /** How many less likely ones are left out. */
  omitted: number;
  /** How many files that spell the name were not read. */
  unread?: number;
}

const MOST_POSSIBLE = 25;

/** The certain edges in the order of their sites, then the likeliest of the others. */
export function toNeighbours(links: Link[]): Neighbours {
  const bySite = (a: Link, b: Link) => compareText(a.site.file.path, b.site.file.path) || a.site.at - b.site.at;
  const byRating = (a: Omit<Link, 'site'>, b: Omit<Link, 'site'>) =>
    compareText(a.confidence, b.confidence) ||
    (b.rank ?? 0) - (a.rank ?? 0) ||
    Number(isTestPath(a.routine.file.path)) - Number(isTestPath(b.routine.file.path));
  const edges = [...groupBy(links.sort(bySite), ({ routine }) => identityOf(routine)).values()].flatMap(
    (group): Edge[] => {
      const [best] = group.toSorted(byRating);
      // A certain edge vouches for each of its sites.
      const sites = group.filter(({ confidence }) => confidence === best?.confidence).map(({ site }) => site);
      return best
        ? [
            {
              routine: best.routine,
              confidence: best.confidence,
              reason: best.reason,
              rank: best.rank,
              sites: [...new Set(sites)],
            },
          ]
        : [];
    },
  );
  const limit = edges.filter(({ confidence }) => confidence === 'certain').length + MOST_POSSIBLE;
  return { edges: edges.sort(byRating).slice(0, limit), omitted: Math.max(0, edges.length - limit) };
}
