import { API_VERSION, placeFromPath, type Plugin } from '#api';

export default {
  name: 'ini',
  apiVersion: API_VERSION,
  formats: [
    {
      id: 'ini',
      title: 'INI',
      extensions: ['ini'],
      locate: placeFromPath,
      load: async () => (await import('./read.js')).ini,
    },
  ],
} satisfies Plugin;
