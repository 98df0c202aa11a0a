import type { Confidence, KeyReference } from '#api';
import type { Message } from '../catalog/messages.js';
import type { Reach } from '../catalog/packages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { readsFormat } from './frameworks.js';
import type { FoundLookup } from './lookups.js';
import type { Names, Naming } from './names.js';

/** A message that a place in code may show. */
export interface Resolution {
  message: Message;
  confidence: Confidence;
  reason: string;
}

const DOUBTS: Record<Naming, string | undefined> = {
  whole: undefined,
  dynamic: 'key built at run time',
  parent: 'names a parent of the key',
};

/** The messages among `names` that a lookup in a file can reach. */
export function resolveLookup(index: ProjectIndex, names: Names, lookup: FoundLookup, path: string): Resolution[] {
  return lookup.keys.flatMap((reference) =>
    names.find(reference).flatMap(({ message, naming }): Resolution[] => {
      const serves = (candidate: Message) =>
        readsFormat(lookup.plugin, candidate.formats) && isInCatalogs(candidate, reference);
      const reach = serves(message) ? reachOf(index, path, message) : undefined;
      if (!reach) return [];
      const rivals = index.messages
        .withKey(message.key)
        .filter((other) => other !== message && competes(other, message, reference) && serves(other));
      const ranks = rivals.map((rival) => reachOf(index, path, rival)?.rank ?? Infinity);
      const isSameName = (rival: Message | undefined) => rival?.namespace === message.namespace;
      if (ranks.some((rank, at) => rank < reach.rank && (isSameName(rivals[at]) || reach.rank > 0))) return [];
      const isAmbiguous =
        message.namespace !== undefined &&
        isBareKey(message, reference) &&
        ranks.some((rank, at) => rank <= reach.rank && !isSameName(rivals[at]));
      const doubt =
        DOUBTS[naming] ??
        (isAmbiguous ? 'several namespaces have this key' : reach.isSure ? undefined : 'catalog of another package');
      const reason = doubt && !lookup.reason.includes(doubt) ? `${lookup.reason}; ${doubt}` : lookup.reason;
      return [{ message, confidence: doubt ? 'possible' : (reference.confidence ?? 'certain'), reason }];
    }),
  );
}

function reachOf({ packages }: ProjectIndex, path: string, { localTo, home }: Message): Reach | undefined {
  if (localTo === undefined) return packages.reach(packages.of(path), home);
  return localTo === path ? { rank: -1, isSure: true } : undefined;
}

function competes(other: Message, message: Message, reference: KeyReference): boolean {
  return other.context === message.context && (other.namespace === message.namespace || isBareKey(message, reference));
}

/** True when the reference leaves the namespace open. */
function isBareKey({ key }: Message, reference: KeyReference): boolean {
  return reference.namespace === undefined && reference.key === key;
}

function isInCatalogs({ entries }: Message, { catalogs }: KeyReference): boolean {
  return !catalogs || entries.some(({ catalog }) => catalog.path.search(catalogs) >= 0);
}
