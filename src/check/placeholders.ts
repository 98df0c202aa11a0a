import { inSourceLocale } from '../catalog/locales.js';
import type { Message } from '../catalog/messages.js';
import type { ProjectIndex } from '../catalog/project-index.js';
import { sourceTextOf } from '../catalog/segment.js';
import type { CatalogEntry } from '../catalog/types.js';
import { groupBy } from '../util/collections.js';
import { faultAt } from './fault.js';
import { type Mark, type Marks, marksOf } from './marks.js';
import type { Fault } from './types.js';

const MAY_HAVE_MARKS = /[%{<:$#_]/;
const PLURAL_FORM = /^(?:ordinal_)?(?:zero|one|two|few|many|other|plural)$/;
/** Date and time patterns are written as printf is, and rightly differ between locales. */
const DATE_PATTERN = /%[-_^]?[YymBbHIMpAaZzj](?![A-Za-z_(])/;

/** The translations whose placeholders or tags differ from the source's. */
export function placeholderFaults(index: ProjectIndex, messages: readonly Message[]): Fault[] {
  const pairs = messages.flatMap((message) => pairsOf(index, message));
  // A translation may hold what only looks like a placeholder, so a notation counts once the source uses it.
  const styles = new Set(
    pairs.flatMap(({ source, forms }) =>
      [...source.all.values()].map(({ style }) => `${forms[0]?.catalog.format} ${style}`),
    ),
  );
  return pairs.flatMap(({ source, forms }) => {
    const [first] = forms;
    const texts = forms.map(({ message, value }) => message ?? value);
    if (!first || (source.all.size === 0 && !texts.some((text) => MAY_HAVE_MARKS.test(text)))) return [];
    const own = marksOf(texts, index.messages.dialectOf(first));
    const isCounted = ({ id }: Mark) => !source.optional.has(id) && !(own.optional.has(id) && /^(?:count|n)$/.test(id));
    const lacking = [...source.all.values()].filter(
      (mark) => isCounted(mark) && ![...own.all.values()].some((other) => fills(mark, other)),
    );
    const isUnknown = (mark: Mark) => ![...source.all.values()].some((other) => fills(other, mark));
    const extra = [...own.all.values()].filter(
      (mark) =>
        isCounted(mark) &&
        isUnknown(mark) &&
        (mark.style === '<' || styles.has(`${first.catalog.format} ${mark.style}`)) &&
        !mayBeProse(mark, source),
    );
    const list = (verb: string, marks: Mark[]) =>
      marks.length > 0 ? `${verb} ${marks.map(({ written }) => written).join(', ')}` : [];
    const differences = [list('lacks', lacking), list('adds', extra)].flat();
    return differences.length > 0
      ? faultAt(first, 'placeholders', `"${first.key}" in ${first.locale} ${differences.join(' and ')}`)
      : [];
  });
}

/** `50%ig` and `Note :this` are no placeholders where the source has none like them. */
function mayBeProse({ style, written }: Mark, source: Marks): boolean {
  const isLoose = style === ':' || (style === '%' && !/^%(?:\d+\$\w|[sd])$/.test(written));
  return isLoose && ![...source.all.values()].some((mark) => mark.style === style);
}

/** Whether the value for a mark of the source reaches one of a translation. `:name` may run on into a word. */
function fills(source: Mark, own: Mark): boolean {
  if (source.style === ':' && own.style === ':') return own.id.startsWith(source.id);
  return source.id === own.id && source.style === own.style;
}

/** Each translation, with all its plural forms together, beside the marks of its source. */
function pairsOf(
  { project, messages }: ProjectIndex,
  { entries }: Message,
): { source: Marks; forms: CatalogEntry[] }[] {
  const originals = inSourceLocale(entries, project.settings.sourceLocale).filter(({ value }) => value !== '');
  const partOf = ({ form, source }: CatalogEntry) =>
    form === undefined || source !== undefined || PLURAL_FORM.test(form) ? '' : form;
  const isTranslation = (entry: CatalogEntry) => entry.source !== undefined || !originals.includes(entry);
  const compared = entries.filter(
    (entry) => entry.value !== '' && !entry.fuzzy && entry.aliasOf === undefined && isTranslation(entry),
  );
  const groups = groupBy(compared, (entry) => `${entry.catalog.path}\0${entry.locale}\0${partOf(entry)}`);
  const known = new Map<string, Marks>();
  return [...groups.values()].flatMap((forms) => {
    const first = forms[0] as CatalogEntry;
    const written = originals
      .filter((entry) => partOf(entry) === partOf(first) && entry.source === undefined)
      .map(({ message, value }) => message ?? value);
    const carried = forms.flatMap((entry) => sourceTextOf(entry) ?? []);
    // A language with one plural form carries only one of the source's.
    const texts =
      written.length > 0
        ? written
        : first.form === undefined
          ? carried
          : [...new Set(entries.flatMap(({ source }) => source ?? []))];
    if (
      texts.length === 0 ||
      texts.some((text) => DATE_PATTERN.test(text)) ||
      messages.linksOf(first).some(({ isWhole }) => isWhole)
    )
      return [];
    const identity = texts.join('\0');
    if (!known.has(identity)) known.set(identity, marksOf(texts, messages.dialectOf(first)));
    return { source: known.get(identity) as Marks, forms };
  });
}
