import type { Catalog, CatalogFile, Entry, FormatContext } from './format.js';
import { normalizeLocale } from './locale.js';

const SOURCE_CATALOG = /(?:^|[/._-])(?:messages|strings|translations?|nls|default|base|template|source)\.\w+$/i;
const IN_LOCALES = /(?:^|\/)locales\/.*\.ya?ml$/;
const LANGUAGE_FACT = /name|label|code|dir|flag|locale|lang|iso|native|rtl|icon|value|file|format/i;
const COMMON_LOCALES = ['en', 'en-US', 'en_US', 'de', 'fr', 'es', 'ru', 'ja', 'zh', 'zh-CN', 'zh_CN'];
const SAMPLE_SIZE = 200;

/** Whether a file whose path is only a hint holds texts for a screen, and not settings or data. */
export function isConvincing(catalog: Catalog, file: CatalogFile, context: FormatContext): boolean {
  const { entries } = catalog;
  const proseShare = shareOfProse(entries);
  if (catalog.locale !== undefined && catalog.locale === file.locale) return true;
  if (catalog.locale !== undefined || hasSeveralLocales(entries)) return proseShare > 0.3 || IN_LOCALES.test(file.path);
  if (proseShare <= 0.6) return false;
  if (!file.locale) return SOURCE_CATALOG.test(file.path);
  return /(?:^|[/._-])en(?:[-_][a-z]{2})?\.\w+$/i.test(file.path) || hasTwin(file, context);
}

function hasSeveralLocales(entries: Entry[]): boolean {
  const placed = entries.filter(({ locale }) => locale);
  const keys = [...new Set(placed.map(({ key }) => key))];
  const isListOfLanguages = keys.length <= 8 && keys.filter((key) => LANGUAGE_FACT.test(key)).length >= keys.length / 2;
  return placed.length > entries.length / 2 && !isListOfLanguages;
}

function shareOfProse(entries: Entry[]): number {
  const step = Math.ceil(entries.length / SAMPLE_SIZE);
  const sample = entries.filter(({ value }, index) => index % step === 0 && value !== '');
  const prose = sample.filter(({ value }) => /^[A-Z][a-z]*[.!?:]?$|\S \S|[^\0-\x7f]/.test(value));
  return prose.length / Math.max(sample.length, 1);
}

/** Whether the same file exists for another locale. */
function hasTwin({ path, locale }: CatalogFile, { files }: FormatContext): boolean {
  const mentions = [...path.matchAll(/(?<![a-z])(?=([a-z]{2,3}(?:[-_@][a-z\d]{2,12}){0,2})[./])/gi)];
  const mention = mentions.findLast(([, written = '']) => (normalizeLocale(written) ?? written) === locale);
  if (!mention?.[1]) return false;
  const before = path.slice(0, mention.index);
  const after = path.slice(mention.index + mention[1].length);
  return COMMON_LOCALES.some((other) => normalizeLocale(other) !== locale && files.has(before + other + after));
}
