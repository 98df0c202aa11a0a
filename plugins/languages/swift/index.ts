import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'swift',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'swift',
      title: 'Swift',
      extensions: ['swift'],
      manifests: ['Package.swift'],
      load: async () => (await import('./language.js')).swift,
    },
  ],
} satisfies Plugin;
