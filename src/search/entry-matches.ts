import { localeFits, OTHER_LOCALE, sourceRank } from '../catalog/locales.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { scanGlued, scanWords } from '../catalog/scan.js';
import { sourceTextOf } from '../catalog/segment.js';
import type { CatalogEntry, CatalogInfo } from '../catalog/types.js';
import { Query } from '../match/query.js';
import { bestMatch, compareMatches, DISTANCE, lengthPenalty, matchText, type TextMatch } from '../match/text-match.js';
import type { SearchOptions } from './types.js';

export interface EntryMatch extends TextMatch {
  entry: CatalogEntry;
  matched: 'value' | 'source' | 'key';
}

/** A match that explains less than this share of what the best one does is chance. */
const LEAST_OF_BEST = 0.6;
/** The least share of a query that a part of a message must explain. */
const LEAST_PART = 0.35;
/** Entries whose words run into a value are found only by trying them all, which a fair match makes needless. */
const LEAST_TO_SKIP_GLUED = 0.5;
const MOST_LINKED_KEYS = 8;
const LONGEST_LINK_CHAIN = 3;

type TextMatcher = (text: string, entry: CatalogEntry) => TextMatch | undefined;

/** The entries that can display the query, or whose key it is. */
export function matchEntries(index: ProjectIndex, query: Query, options: SearchOptions): EntryMatch[] {
  const { catalogs } = index;
  const matches = new Matches(index, options, cachedMatcher(index, query, options));
  const letters = query.letters();
  const holders = catalogs.idsWithLetters(letters);
  const { sourceLocale } = index.project.settings;
  const isLikely = (id: number) =>
    catalogs.letterCountOf(id) === letters.length ||
    sourceRank(catalogs.catalogOf(id).locale, sourceLocale) < OTHER_LOCALE;
  for (const id of holders) if (isLikely(id)) matches.try(id);
  // A screen is in one language, so once an entry is the query, lesser matches in other locales mean little.
  const shown = matches.bestExact()?.catalog;
  const isRelevant = shown && (({ locale }: CatalogInfo) => locale === shown.locale || locale === undefined);
  const isBrief = options.maxKeys !== undefined && !options.keepPartial;
  for (const id of holders) if (!isBrief || !isRelevant || isRelevant(catalogs.catalogOf(id))) matches.try(id);
  const digits = query.digitsIn();
  const wordWeights = query.wordWeights();
  // One word that an entry holds is all in its letters, unless the query has a value beside it.
  if (wordWeights.size > 1) {
    for (const { id, weight } of scanWords(
      catalogs.words(isRelevant),
      wordWeights,
      query.weight * LEAST_PART - digits,
    )) {
      if ((weight + digits) / query.weight < matches.threshold) break;
      matches.try(id);
    }
  }
  if (matches.best < LEAST_TO_SKIP_GLUED) for (const id of scanGlued(catalogs.words())) matches.try(id);
  tryLinking(index, matches);
  const byText = matches.list();
  const known = new Set(byText.filter(({ kind }) => kind === 'exact').map(({ entry }) => entry.id));
  return [...byText, ...matchKeys(index, query, options).filter(({ entry }) => !known.has(entry.id))];
}

export function matchEntriesByRegex(index: ProjectIndex, regex: RegExp, options: SearchOptions): EntryMatch[] {
  const matches = new Matches(index, options, (text) => {
    const found = regex.exec(text);
    if (!found) return undefined;
    const isWhole = found[0] === text;
    return {
      kind: isWhole ? 'exact' : 'partial',
      explained: 1,
      distance: isWhole ? 0 : DISTANCE.words + lengthPenalty(text.length),
      placeholders: [],
    };
  });
  for (const entry of index.catalogs.all()) matches.tryEntry(entry);
  return matches.list();
}

class Matches {
  readonly #index: ProjectIndex;
  readonly #options: SearchOptions;
  readonly #match: TextMatcher;
  best = 0;
  readonly #found: EntryMatch[] = [];
  readonly #tried = new Set<number>();

  constructor(index: ProjectIndex, options: SearchOptions, match: TextMatcher) {
    this.#index = index;
    this.#options = options;
    this.#match = match;
  }

  /** With a text that explains all, others must come close; else a pasted line may hold several messages. */
  get threshold(): number {
    return this.best * LEAST_OF_BEST;
  }

  get count(): number {
    return this.#found.length;
  }

  hasTried(id: number): boolean {
    return this.#tried.has(id);
  }

  try(id: number): void {
    if (this.#tried.has(id)) return;
    this.#tried.add(id);
    const entry = this.#index.catalogs.entry(id);
    if (entry) this.tryEntry(entry);
  }

  tryEntry(entry: CatalogEntry): void {
    if (entry.overridden) return;
    const best = bestMatch([this.#matchValue(entry), this.#matchSource(entry)]);
    if (!best) return;
    this.#found.push(best);
    this.best = Math.max(this.best, best.explained);
  }

  /** An entry that is the query, in the source locale if there is one. */
  bestExact(): CatalogEntry | undefined {
    const rank = ({ entry }: EntryMatch) => sourceRank(entry.locale, this.#index.project.settings.sourceLocale);
    return this.#found.filter(({ kind }) => kind === 'exact').sort((a, b) => rank(a) - rank(b))[0]?.entry;
  }

  list(): EntryMatch[] {
    const isWhole = this.#found.some(({ kind, explained }) => kind !== 'partial' && explained === this.best);
    // Once a message is the whole query, a shorter one inside the query is no news.
    return this.#found.filter(
      ({ explained, kind }) => explained >= (isWhole && kind === 'partial' ? this.best : this.threshold),
    );
  }

  #matchValue(entry: CatalogEntry): EntryMatch | undefined {
    const { locale, in: side } = this.#options;
    const { sourceLocale } = this.#index.project.settings;
    if (entry.value === '' || (locale && !localeFits(locale, entry.locale ?? sourceLocale ?? 'en'))) return undefined;
    if (
      side &&
      (side === 'source') !== (entry.source === undefined && sourceRank(entry.locale, sourceLocale) < OTHER_LOCALE)
    )
      return undefined;
    const match = this.#match(entry.message ?? entry.value, entry);
    return match && { ...match, entry, matched: 'value' };
  }

  #matchSource(entry: CatalogEntry): EntryMatch | undefined {
    const { locale, in: side } = this.#options;
    const source = sourceTextOf(entry);
    if (source === undefined || side === 'translation') return undefined;
    if (locale && !localeFits(locale, this.#index.project.settings.sourceLocale ?? 'en') && side !== 'source')
      return undefined;
    const match = this.#match(source, entry);
    // A key is shown only where no text is, so a text that is the same comes first.
    return (
      match && { ...match, distance: match.distance + (entry.source === undefined ? 0.6 : 0), entry, matched: 'source' }
    );
  }
}

/** Most texts stand in many locales. Only links make a text's meaning depend on its entry. */
function cachedMatcher({ messages }: ProjectIndex, query: Query, { wholeWords }: SearchOptions): TextMatcher {
  const known = new Map<string, TextMatch | undefined>();
  return (text, entry) => {
    const identity = `${entry.catalog.format}\0${text}`;
    if (known.has(identity)) return known.get(identity);
    const { notations, follow } = messages.dialectOf(entry);
    let hasLinks = false;
    const match = matchText(
      text,
      query,
      { notations, follow: (key) => ((hasLinks = true), follow?.(key)) },
      wholeWords,
    );
    if (!hasLinks) known.set(identity, match);
    return match;
  };
}

/** An entry that links to a match shows its text too, though it has none of its words. */
function tryLinking({ catalogs, messages }: ProjectIndex, matches: Matches): void {
  const mayBeLinked = ({ entry }: EntryMatch) => messages.notationsOf(entry.catalog.format).some(({ links }) => links);
  const followed = new Set<string>();
  for (let round = 0; round < LONGEST_LINK_CHAIN; round++) {
    const linkable = matches.list().filter(mayBeLinked);
    const whole = linkable.filter(({ kind }) => kind !== 'partial');
    const localesByKey = new Map<string, Set<string | undefined>>();
    for (const { entry } of (whole.length > 0 ? whole : linkable).sort(compareMatches)) {
      if (followed.has(entry.key) || (localesByKey.size >= MOST_LINKED_KEYS && !localesByKey.has(entry.key))) continue;
      localesByKey.set(
        entry.key,
        (localesByKey.get(entry.key) ?? new Set<string | undefined>()).add(entry.catalog.locale),
      );
    }
    const before = matches.count;
    for (const [key, locales] of localesByKey) {
      followed.add(key);
      for (const id of catalogs.idsWithLetters(new Query(key).letters(), ({ locale }) => locales.has(locale))) {
        const linking = matches.hasTried(id) ? undefined : catalogs.entry(id);
        if (linking && messages.linksOf(linking).length > 0) matches.try(id);
      }
    }
    if (matches.count === before) return;
  }
}

/** The entries whose key is the query, or ends with it. */
function matchKeys({ catalogs }: ProjectIndex, query: Query, options: SearchOptions): EntryMatch[] {
  const typed = query.tidied;
  if (options.in) return [];
  const names = [{ key: typed, namespace: undefined }, ...catalogs.splitNamespace(typed)];
  const whole = names.flatMap(({ key, namespace }) =>
    [...catalogs.named(key)].filter((entry) => namespace === undefined || entry.namespace === namespace),
  );
  const asMatch = (entry: CatalogEntry, kind: 'exact' | 'partial'): EntryMatch => {
    return {
      kind,
      explained: 1,
      distance: kind === 'exact' ? DISTANCE.key : DISTANCE.hidden,
      placeholders: [],
      entry,
      matched: 'key',
    };
  };
  if (whole.length > 0 || !/^\S*(?:\w[._-]\w|[a-z][A-Z])\S*$/.test(typed))
    return whole.map((entry) => asMatch(entry, 'exact'));
  return catalogs.idsWithLastSegment(typed).flatMap((id) => {
    const entry = catalogs.entry(id);
    const key = entry && !entry.overridden ? query.fold(entry.key) : '';
    return entry && `.${key}`.endsWith(`.${query.text}`)
      ? asMatch(entry, key === query.text ? 'exact' : 'partial')
      : [];
  });
}
