import type { Catalog, CatalogFile, Entry, FormatContext } from './format.js';
import { normalizeLocale } from './locale.js';

const SOURCE_CATALOG = /(?:^|[/._-])(?:messages|strings|translations?|nls|default|base|template|source)\.\w+$/i;
const COMMON_LOCALES = ['en', 'en-US', 'en_US', 'de', 'fr', 'es', 'ru', 'ja', 'zh', 'zh-CN', 'zh_CN'];
const SAMPLE_SIZE = 200;

/** Whether a file whose path is only a hint holds texts for a screen, and not settings or data. */
export function isConvincing(catalog: Catalog, file: CatalogFile, context: FormatContext): boolean {
  const { entries } = catalog;
  const namesLocales =
    catalog.locale !== undefined || entries.filter(({ locale }) => locale).length > entries.length / 2;
  if (namesLocales && /(?:^|\/)locales\//.test(file.path)) return true;
  if (!isMostlyProse(entries)) return false;
  if (namesLocales) return true;
  if (!file.locale) return SOURCE_CATALOG.test(file.path);
  return /(?:^|[/._-])en(?:[-_][a-z]{2})?\.\w+$/i.test(file.path) || hasTwin(file, context);
}

function isMostlyProse(entries: Entry[]): boolean {
  const step = Math.ceil(entries.length / SAMPLE_SIZE);
  const sample = entries.filter(({ value }, index) => index % step === 0 && value !== '');
  const prose = sample.filter(({ value }) => /^[A-Z][a-z]*[.!?:]?$|\S \S|[^\0-\x7f]/.test(value));
  return prose.length > sample.length * 0.6;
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
