import { inSourceLocale, OTHER_LOCALE, sourceRank } from '../catalog/locales.js';
import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { sourceTextOf } from '../catalog/segment.js';
import type { CatalogEntry } from '../catalog/types.js';
import { compareText } from '../files/paths.js';
import { compareMatches } from '../match/text-match.js';
import { shownPath } from '../project/project.js';
import { placesInData } from '../usages/data-files.js';
import { compareUsages, type Usage, type UsageFinder } from '../usages/usage-finder.js';
import { uniqueBy } from '../util/collections.js';
import type { EntryMatch } from './entry-matches.js';
import type { EntryResult, KeyResult, SearchOptions, SearchResult, Suggestion } from './types.js';

/** A message that matched, with its matches best first, and the messages that repeat it. */
interface Hit {
  message: Message;
  best: EntryMatch;
  matches: EntryMatch[];
  aliases: Message[];
}

/** Keys that match equally well are ordered by their usages, so a tie at the limit is followed whole, up to this size. */
const LARGEST_TIE = 40;
/** Under a limit: beside a whole match, lesser ones are seldom what was meant, so this many are named and none followed. */
const MOST_NAMED = 4;

/** Turns matching entries into keys with their usages, best first. */
export async function keyResults(
  index: ProjectIndex,
  finderOf: () => UsageFinder,
  matches: EntryMatch[],
  { maxKeys: limit = Infinity, keepPartial }: SearchOptions,
): Promise<Pick<SearchResult, 'keys' | 'otherKeys' | 'moreKeys'>> {
  const groups = groupMatches(index, matches);
  const top = groups[0]?.[0];
  const isLeading = ([best]: EntryMatch[]) => best?.kind !== 'partial' && best?.explained === top?.explained;
  const namesRest = limit < Infinity && !keepPartial && top?.kind !== 'partial';
  const maxKeys = namesRest ? Math.min(limit, groups.filter(isLeading).length) : limit;
  const last = groups[maxKeys - 1]?.[0];
  const isTied = (group: EntryMatch[], at: number) =>
    at < LARGEST_TIE &&
    last !== undefined &&
    last.kind !== 'partial' &&
    compareMatches(group[0] as EntryMatch, last) === 0;
  const followed = groups.filter((group, at) => at < maxKeys || isTied(group, at));
  const hits = toHits(index, followed);
  if (hits.length === 0) return { keys: [] };

  const finder = finderOf();
  const usages = await finder.find([...new Set(hits.flatMap(({ message, aliases }) => [message, ...aliases]))]);
  const ranked = hits.map((hit) => ({ hit, usages: usagesOf(hit, usages) }));
  const use = (list: Usage[]) =>
    list.filter(({ confidence }) => confidence === 'certain').length || (list.length > 0 ? 0.5 : 0);
  ranked.sort(
    (a, b) =>
      compareMatches(a.hit.best, b.hit.best) ||
      (a.hit.best.kind === 'partial' ? 0 : localeOrder(index, a.hit.best, b.hit.best) || use(b.usages) - use(a.usages)),
  );
  const keys: KeyResult[] = [];
  for (const { hit, usages: found } of ranked.slice(0, maxKeys)) {
    const isImplicit = found.length === 0 && (await finder.lookups.isImplicit(hit.message));
    keys.push({ ...toResult(index, hit, found), implicit: isImplicit || undefined });
  }
  await notePlacesInData(index, keys);
  const rest = [
    ...ranked.slice(maxKeys).map(({ hit }) => hit.best),
    ...groups.slice(followed.length).flatMap(([best]) => best ?? []),
  ];
  const named = namesRest ? rest.slice(0, MOST_NAMED).map((match) => toMention(index, match)) : [];
  return { keys, otherKeys: named.length > 0 ? named : undefined, moreKeys: rest.length - named.length || undefined };
}

/** A key that the code does not use may be used by a file that is not read as code. */
async function notePlacesInData(index: ProjectIndex, keys: readonly KeyResult[]): Promise<void> {
  const unused = keys.filter(({ match, usages, implicit }) => match !== 'partial' && usages.length === 0 && !implicit);
  const found = await placesInData(
    index,
    unused.map(({ key }) => key),
  );
  for (const result of unused) {
    const places = found.get(result.key)?.map(({ file, line }) => ({ file: shownPath(index.project, file), line }));
    if (places?.length) result.writtenIn = places;
  }
}

/** One list for each key, an alias counting as its original. Lists and their items are best first. */
function groupMatches(index: ProjectIndex, matches: EntryMatch[]): EntryMatch[][] {
  const { messages, project } = index;
  const rank = ({ entry }: EntryMatch) => sourceRank(entry.locale, project.settings.sourceLocale);
  const matched = new Set(matches.map(({ entry }) => entry.id));
  const originalOf = ({ entry, matched: by }: EntryMatch) => {
    const original = by === 'value' ? messages.original(entry) : entry;
    return matched.has(original.id) ? original : entry;
  };
  const sorted = matches.toSorted(
    (a, b) =>
      compareMatches(a, b) ||
      localeOrder(index, a, b) ||
      compareText(a.entry.key, b.entry.key) ||
      rank(a) - rank(b) ||
      a.entry.id - b.entry.id,
  );
  const groups = new Map<string, { own: EntryMatch[]; repeats: EntryMatch[] }>();
  for (const match of sorted) {
    const original = originalOf(match);
    const identity = messages.identityOf(original);
    const group = groups.get(identity) ?? { own: [], repeats: [] };
    (original === match.entry ? group.own : group.repeats).push(match);
    groups.set(identity, group);
  }
  return Array.from(groups.values(), ({ own, repeats }) => [...own, ...repeats]);
}

/** A text in the source locale is what most people see. */
function localeOrder({ project }: ProjectIndex, a: EntryMatch, b: EntryMatch): number {
  const isForeign = ({ entry, matched }: EntryMatch) =>
    Number(matched === 'value' && sourceRank(entry.locale, project.settings.sourceLocale) === OTHER_LOCALE);
  return isForeign(a) - isForeign(b);
}

function toHits({ messages }: ProjectIndex, groups: EntryMatch[][]): Hit[] {
  const hits = new Map<Message, Hit>();
  for (const group of groups) {
    const [best] = group;
    const message = best && messages.of(best.entry);
    if (!best || !message) continue;
    const hit = hits.get(message) ?? { message, best, matches: [], aliases: [] };
    for (const match of group) {
      const own: Message | undefined = match.entry.key === message.key ? message : messages.of(match.entry);
      if (own === message) hit.matches.push(match);
      else if (own && !hit.aliases.includes(own)) hit.aliases.push(own);
    }
    hits.set(message, hit);
  }
  return [...hits.values()];
}

function usagesOf(hit: Hit, found: ReadonlyMap<Message, Usage[]>): Usage[] {
  const own = (found.get(hit.message) ?? []).map((usage) => doubtIfRivalIsNearer(hit, usage));
  const throughAliases = hit.aliases.flatMap((alias) =>
    (found.get(alias) ?? []).map((usage) => ({ ...usage, reason: `${usage.reason}; as ${alias.key}` })),
  );
  const usages = [...own, ...throughAliases].sort(compareUsages);
  return uniqueBy(usages, ({ file, line, column }) => `${file}\0${line}\0${column}`);
}

/** Parts of one package may each have a catalog, with other texts under the same key. */
function doubtIfRivalIsNearer({ message, best, matches }: Hit, usage: Usage): Usage {
  if (best.matched !== 'value' || usage.confidence !== 'certain') return usage;
  const peers = message.entries.filter(
    ({ locale, form, value }) => locale === best.entry.locale && form === best.entry.form && value !== '',
  );
  if (peers.length < 2) return usage;
  const nearness = ({ catalog }: CatalogEntry) =>
    catalog.path.split('/').findIndex((folder, at) => folder !== usage.file.split('/')[at]);
  const own = Math.max(...matches.map(({ entry }) => nearness(entry)));
  const rival = peers.find((entry) => nearness(entry) > own);
  return rival
    ? {
        ...usage,
        confidence: 'possible',
        reason: `${usage.reason}; ${rival.catalog.path} is nearer and has another text`,
      }
    : usage;
}

function toMention({ project }: ProjectIndex, { entry, matched }: EntryMatch): Suggestion {
  const isSource = matched === 'source';
  const value = isSource ? (sourceTextOf(entry) ?? '') : entry.value;
  return {
    key: entry.key,
    value,
    locale: isSource ? null : (entry.locale ?? null),
    file: shownPath(project, entry.catalog.path),
    line: entry.line,
  };
}

function toResult({ project }: ProjectIndex, { message, best, matches, aliases }: Hit, usages: Usage[]): KeyResult {
  const { key, namespace, context, entries } = message;
  const { sourceLocale } = project.settings;
  const matchedBy = new Map(matches.toReversed().map(({ entry, matched }) => [entry.id, matched]));
  const rest = entries
    .filter(({ id }) => !matchedBy.has(id))
    .sort((a, b) => sourceRank(a.locale, sourceLocale) - sourceRank(b.locale, sourceLocale));
  const ordered = [
    ...new Map([...matches.map(({ entry }) => entry), ...rest].map((entry) => [entry.id, entry])).values(),
  ];

  const { entry } = best;
  const isSource = best.matched === 'source' || entry.value === '';
  const text = isSource ? (sourceTextOf(entry) ?? '') : entry.value;
  const originals = inSourceLocale(entries, sourceLocale);
  const original = originals.find(({ form }) => form === entry.form) ?? originals.at(-1);
  const sourceText =
    entry.source ?? (originals.includes(entry) && !isSource ? undefined : original?.value) ?? sourceTextOf(entry);
  return {
    key,
    namespace,
    context,
    match: best.kind,
    matchedBy: best.matched === 'key' ? 'key' : 'text',
    text,
    locale: (isSource ? sourceLocale : entry.locale) ?? null,
    placeholders: best.placeholders,
    sourceText:
      sourceText && sourceText !== text && !(originals.includes(entry) && !isSource && !entry.source)
        ? sourceText
        : undefined,
    aliases: aliases.length > 0 ? aliases.map((alias) => alias.key) : undefined,
    entries: ordered.map((each): EntryResult => {
      const { catalog, line, column, locale, value, form, source, fuzzy } = each;
      return {
        file: shownPath(project, catalog.path),
        line,
        column,
        locale: locale ?? null,
        value,
        form,
        source,
        fuzzy,
        matched: matchedBy.get(each.id),
      };
    }),
    usages: usages.map((usage) => ({ ...usage, file: shownPath(project, usage.file) })),
  };
}
