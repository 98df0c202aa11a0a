import { API_VERSION, placeFromPath, type Plugin } from '#api';

export default {
  name: 'toml',
  apiVersion: API_VERSION,
  formats: [
    {
      id: 'toml',
      title: 'TOML',
      extensions: ['toml'],
      locate: placeFromPath,
      load: async () => (await import('./read.js')).toml,
    },
  ],
} satisfies Plugin;
