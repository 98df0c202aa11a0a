import { API_VERSION, type Plugin } from '#api';
import { locate } from './locate.js';

export default {
  name: 'properties',
  apiVersion: API_VERSION,
  formats: [
    {
      id: 'properties',
      title: 'Java properties',
      extensions: ['properties'],
      locate,
      load: async () => (await import('./read.js')).properties,
    },
  ],
} satisfies Plugin;
