import { inSourceLocale } from '../catalog/locales.js';
import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import type { CatalogEntry } from '../catalog/types.js';
import { keysOf } from '../usages/names.js';
import type { Usage, UsageFinder } from '../usages/usage-finder.js';
import { faultAt } from './fault.js';
import { mentionedElsewhere } from './mentions.js';
import type { Fault } from './types.js';

const VARIANT_SUFFIX = /^(.+?)[_.](?:ordinal_)?(?:zero|one|two|few|many|other|plural|interval|male|female|\d+)$/;
/** A catalog of at least this many keys, next to none of them used, is read by something else. */
const LEAST_FOREIGN_KEYS = 20;
const MOST_FOREIGN_USE = 0.05;

/** The keys for which there is no sign of use. People delete on this word, so any doubt counts as use. */
export async function unusedKeys(
  index: ProjectIndex,
  finder: UsageFinder,
  messages: readonly Message[],
): Promise<Fault[]> {
  const usages = await finder.find(messages, await finder.codeFiles());
  const used = new Set(messages.filter((message) => usages.get(message)?.length));
  const linked = linkedMessages(index, messages);
  const hasUsedSibling = siblingTest(used, usages);
  const candidates: Message[] = [];
  for (const message of messages) {
    if (used.has(message) || linked.has(message) || hasUsedSibling(message)) continue;
    if (!(await finder.lookups.isImplicit(message))) candidates.push(message);
  }
  const mentioned = await mentionedElsewhere(index, await finder.codeFiles(), candidates);
  const unused = candidates.filter((message) => !mentioned.has(message));
  const foreign = foreignCatalogs(index, messages, new Set(unused));
  return unused
    .map((message) => mainEntry(index, message))
    .filter(({ catalog }) => !foreign.has(catalog.path))
    .map((entry) => ({ ...faultAt(entry, 'unused', `"${entry.key}" is not used in the code`), locale: undefined }));
}

/** The entry that stands for a message in a finding. */
function mainEntry({ project }: ProjectIndex, { entries }: Message): CatalogEntry {
  return inSourceLocale(entries, project.settings.sourceLocale)[0] ?? (entries[0] as CatalogEntry);
}

function linkedMessages({ messages: all }: ProjectIndex, messages: readonly Message[]): Set<Message | undefined> {
  const linked = new Set<Message | undefined>();
  for (const message of messages) {
    for (const entry of message.entries) {
      for (const name of [entry.aliasOf ?? [], all.linksOf(entry).map(({ key }) => key)].flat()) {
        const target = all.linked(entry, name);
        if (target && target.key !== message.key) linked.add(all.of(target));
      }
    }
    // A merge repeats keys that were never written there, so there is nothing to delete.
    if (message.entries.every(({ aliasOf }) => aliasOf !== undefined)) linked.add(message);
  }
  return linked;
}

/** Frameworks pick among `key`, `key_one` and `key_formal` by options that may be built anywhere. */
function siblingTest(used: ReadonlySet<Message>, usages: ReadonlyMap<Message, Usage[]>): (message: Message) => boolean {
  const nameOf = ({ home, namespace }: Message, key: string) => `${home}\0${namespace}\0${key}`;
  const stemOf = (key: string) => VARIANT_SUFFIX.exec(key)?.[1] ?? key;
  const [keys, stems, withContext] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const message of used) {
    for (const key of keysOf(message)) keys.add(nameOf(message, key));
    if (!/\d$/.test(message.key)) stems.add(nameOf(message, stemOf(message.key)));
    if (usages.get(message)?.some(({ text }) => /\bcontext\b/.test(text)))
      withContext.add(nameOf(message, message.key));
  }
  return (message) => {
    const { key } = message;
    const isVariant = stemOf(key) !== key && stems.has(nameOf(message, stemOf(key)));
    return isVariant || keys.has(nameOf(message, key)) || withContext.has(nameOf(message, key.replace(/_[^_.]+$/, '')));
  };
}

function foreignCatalogs(index: ProjectIndex, messages: readonly Message[], unused: ReadonlySet<Message>): Set<string> {
  const tallies = new Map<string, { keys: number; unused: number }>();
  for (const message of messages) {
    for (const path of new Set(message.entries.map(({ catalog }) => catalog.path))) {
      const tally = tallies.get(path) ?? { keys: 0, unused: 0 };
      tallies.set(path, { keys: tally.keys + 1, unused: tally.unused + Number(unused.has(message)) });
    }
  }
  const homes = new Set([...unused].map((message) => mainEntry(index, message).catalog.path));
  const foreign = [...tallies].filter(
    ([path, { keys, unused: count }]) =>
      homes.has(path) && keys >= LEAST_FOREIGN_KEYS && count >= keys * (1 - MOST_FOREIGN_USE),
  );
  for (const [file, { keys, unused: count }] of foreign) {
    index.project.warnings.add({
      file,
      message: `the code uses only ${keys - count} of its ${keys} keys, so a library may read it; the others are not called unused`,
    });
  }
  return new Set(foreign.map(([path]) => path));
}
