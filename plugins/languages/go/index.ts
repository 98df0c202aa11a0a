import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'go',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'go',
      title: 'Go',
      extensions: ['go'],
      manifests: ['go.mod'],
      load: async () => (await import('./language.js')).go,
    },
  ],
} satisfies Plugin;
