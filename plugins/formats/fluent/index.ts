import { API_VERSION, isAuxiliaryPath, placeFromPath, type CatalogPlace, type Plugin } from '#api';

/** FreeMarker templates have the same extension, so a file outside the usual layouts must prove itself. */
function locate(path: string): CatalogPlace | undefined {
  if (isAuxiliaryPath(path)) return undefined;
  const place = placeFromPath(path);
  return place?.locale && !place.tentative ? { locale: place.locale } : { locale: place?.locale, tentative: true };
}

export default {
  name: 'fluent-format',
  apiVersion: API_VERSION,
  formats: [
    {
      id: 'fluent',
      title: 'Fluent',
      extensions: ['ftl'],
      locate,
      notation: { links: [/\{ (-?[a-zA-Z][\w.-]*) \}/] },
      load: async () => (await import('./read.js')).fluent,
    },
  ],
} satisfies Plugin;
