import type { I18nPattern } from '#api';
import { attributeLookups } from './attributes.js';
import { localizerLookups } from './localizers.js';
import { managerLookups } from './managers.js';
import { propertyName, Resources } from './resources.js';
import { typedLookups } from './typed.js';
import { xamlLookups } from './xaml.js';

/** The class that is generated for a resource. The code that a form's designer writes does use its keys. */
const GENERATED = /StronglyTypedResourceBuilder|\bresourceMan\b[^]{0,4000}?\bresourceCulture\b/;

export const dotnet: I18nPattern = {
  async lookups(file, project) {
    const resources = new Resources(file, project.catalog);
    if (file.language === 'xml') return xamlLookups(file, resources);
    if (/\.designer\.cs$/i.test(file.path) && GENERATED.test(file.text.slice(0, 10_000))) {
      return [{ start: 0, end: file.text.length, keys: [], reason: 'generated' }];
    }
    return [
      ...(await localizerLookups(file, project, resources)),
      ...typedLookups(file, resources),
      ...file.calls.flatMap((call) => [
        ...managerLookups(file, resources, call),
        ...attributeLookups(file, resources, call),
      ]),
    ];
  },
  clues({ key }) {
    const spellings = new Set([propertyName(key), key.replaceAll('.', '/')]);
    return [...spellings]
      .filter((text) => text !== key)
      .map((text) => ({ texts: [text], path: /\.(?:cs|cshtml|razor|a?xaml)$/ }));
  },
  // The package manifest of a Windows app names these.
  isImplicit: ({ key }) => /^App(?:DisplayName|Description)$/.test(key),
};
