import type { Confidence, KeyReference } from '#api';
import type { Message } from '../catalog/messages.js';
import type { Reach } from '../catalog/packages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { readsFormat } from '../registry/frameworks.js';
import type { FoundLookup } from './lookups.js';
import type { Names, Naming } from './names.js';

/** A message that a place in code may show. */
export interface Resolution {
  message: Message;
  confidence: Confidence;
  reason: string;
}

/** A message that could answer a reference, and how the code gets to it. */
interface Source extends Reach {
  message: Message;
  /** Where its format stands in the framework's list. */
  formatRank: number;
}

const NAMING_DOUBTS: Record<Naming, string | undefined> = {
  whole: undefined,
  dynamic: 'key built at run time',
  parent: 'names a parent of the key',
};

/** The messages among `names` that a lookup in a file can reach. */
export function resolveLookup(index: ProjectIndex, names: Names, lookup: FoundLookup, path: string): Resolution[] {
  return lookup.keys.flatMap((reference) =>
    names.find(reference).flatMap(({ message, naming }): Resolution[] => {
      const asSource = (candidate: Message) => sourceOf(index, candidate, lookup, reference, path);
      const own = asSource(message);
      if (!own || (naming === 'parent' && isKeyItself(index, reference, message))) return [];
      if (!lookup.plugin && isFarFetched(naming, reference, message)) return [];
      const others = index.messages.withKey(message.key).filter((other) => competes(other, message, reference));
      const rivals = others.flatMap((other) => asSource(other) ?? []);
      if (rivals.some((rival) => rival.rank < own.rank)) return [];
      const doubt = NAMING_DOUBTS[naming] ?? doubtAbout(own, rivals);
      const reason = doubt && !lookup.reason.includes(doubt) ? `${lookup.reason}; ${doubt}` : lookup.reason;
      return [{ message, confidence: doubt ? 'possible' : (reference.confidence ?? 'certain'), reason }];
    }),
  );
}

function sourceOf(
  { packages }: ProjectIndex,
  message: Message,
  { plugin }: FoundLookup,
  { catalogs }: KeyReference,
  path: string,
): Source | undefined {
  const { formats, entries, localTo, home } = message;
  if (!readsFormat(plugin, formats) || (localTo !== undefined && localTo !== path)) return undefined;
  if (catalogs && !entries.some(({ catalog }) => catalog.path.search(catalogs) >= 0)) return undefined;
  const reach = localTo === undefined ? packages.reach(packages.of(path), home) : { rank: -1, isSure: true };
  return reach && { ...reach, message, formatRank: plugin?.formats?.findIndex((id) => formats.includes(id)) ?? 0 };
}

/** A string outside a translation call fetches no group, and `"row_#{id}"` is no way to `row_actions.edit`. */
function isFarFetched(naming: Naming, { key }: KeyReference, message: Message): boolean {
  return (
    naming === 'parent' || (naming === 'dynamic' && message.key.includes('.') && !(key[0] ?? key.at(-1))?.includes('.'))
  );
}

/** In a flat catalog, `orders` can be a text of its own beside `orders.title`, and is then no group. */
function isKeyItself({ messages }: ProjectIndex, { key }: KeyReference, below: Message): boolean {
  const isBeside = ({ home, namespace, formats }: Message) =>
    home === below.home && namespace === below.namespace && formats[0] === below.formats[0];
  return typeof key === 'string' && messages.withKey(key).some(isBeside);
}

function competes(other: Message, message: Message, reference: KeyReference): boolean {
  const leavesNamespaceOpen = reference.namespace === undefined && reference.key === message.key;
  return (
    other !== message &&
    other.context === message.context &&
    (other.namespace === message.namespace || leavesNamespaceOpen)
  );
}

function doubtAbout(own: Source, rivals: Source[]): string | undefined {
  const peers = rivals.filter(({ rank }) => rank === own.rank);
  if (peers.some(({ formatRank }) => formatRank < own.formatRank))
    return 'a catalog in a more usual format has this key too';
  const { namespace } = own.message;
  const isAmbiguous = peers.some(
    ({ message, formatRank }) => formatRank === own.formatRank && message.namespace !== namespace,
  );
  if (namespace !== undefined && isAmbiguous) return 'several namespaces have this key';
  return own.isSure ? undefined : 'catalog of another package';
}
