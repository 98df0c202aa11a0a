import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'android',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'android',
      title: 'Android, Compose Multiplatform and moko-resources',
      languages: ['kotlin', 'java', 'csharp', 'xml'],
      formats: ['android'],
      about: {
        finds:
          '`R.string`, `R.plurals` and `R.array`, also imported or under an alias; `Res.string`, `MR.strings`; ' +
          '`getIdentifier`; `@string/name` in layouts, manifests and data binding',
        misses: "Which module's `R` is meant when several define the name: the nearest one counts.",
      },
      load: async () => (await import('./android.js')).android,
    },
  ],
} satisfies Plugin;
