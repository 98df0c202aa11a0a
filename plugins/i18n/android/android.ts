import type { I18nPattern, Lookup, SourceFile } from '#api';
import { codeLookups } from './code.js';
import { referenceTo } from './resources.js';

const ANDROID_XML = /<resources\b|schemas\.android\.com/;
const REFERENCE = /@(?:(?!android:)[\w.]+:)?(string|plurals|array)\/(\w+(?:\.\w+(?![\w(]))*)/g;
const IN_TOOLS_ATTRIBUTE = /\btools:\w+\s*=\s*["']$/;
/** An app defines these to replace the texts of a library. */
const LIBRARY_KEY = /^(?:abc|mtrl|m3c?|exo|common_google_play_services)_/;
const LOOK_BACK = 60;

export const android: I18nPattern = {
  async lookups(file, project) {
    const lookups = file.language === 'xml' ? xmlLookups(file) : await codeLookups(file, project);
    // The build fails on a missing resource, so one that is in no catalog comes from a library or the build script.
    return lookups.map((lookup) => ({ ...lookup, optional: true }));
  },
  clues: ({ key }) =>
    /[.-]/.test(key)
      ? [{ texts: [key.replace(/[.-]/g, '_')] }]
      : ['string', 'plurals', 'array'].map((type) => ({ texts: [`${type}.${key}`] })),
  isImplicit: ({ key }) => LIBRARY_KEY.test(key),
};

function xmlLookups({ text, comments }: SourceFile): Lookup[] {
  const lookups: Lookup[] = [];
  for (const { 0: written, 1: type = '', 2: name = '', index: start } of text.matchAll(REFERENCE)) {
    if (comments.some((comment) => comment.start <= start && start < comment.end)) continue;
    const place = { start, end: start + written.length };
    const key = referenceTo(type, name);
    if (IN_TOOLS_ATTRIBUTE.test(text.slice(Math.max(0, start - LOOK_BACK), start))) {
      lookups.push({
        ...place,
        keys: [{ ...key, confidence: 'possible' }],
        reason: 'shown in the layout preview only',
      });
    } else lookups.push({ ...place, keys: [key], reason: 'Android resource reference' });
  }
  // Any other name in such a file is that of an id, a colour or the like.
  if (ANDROID_XML.test(text)) lookups.push({ start: 0, end: text.length, keys: [], reason: 'Android XML' });
  return lookups;
}
