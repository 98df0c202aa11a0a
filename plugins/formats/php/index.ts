import { API_VERSION, placeFromPath, type CatalogPlace, type Plugin } from '#api';

/** Classes and views live in folders such as `Translation/` too, so a catalog must name its locale. */
function locate(path: string): CatalogPlace | undefined {
  const place = /\.blade\.php$/i.test(path) ? undefined : placeFromPath(path);
  if (!place?.locale) return undefined;
  // Unlike a script's, a file named `index` does not stand for its folder.
  return path.endsWith('/index.php')
    ? { ...place, namespace: place.namespace ? `${place.namespace}/index` : 'index' }
    : place;
}

export default {
  name: 'php-format',
  apiVersion: API_VERSION,
  formats: [
    {
      id: 'php',
      title: 'PHP arrays',
      extensions: ['php', 'inc'],
      notation: { placeholders: [/\$([a-z_]\w+)/] },
      locate,
      load: async () => (await import('./read.js')).php,
    },
  ],
} satisfies Plugin;
