import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'objc',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'objc',
      title: 'Objective-C',
      extensions: ['m', 'mm'],
      load: async () => (await import('./language.js')).objc,
    },
  ],
} satisfies Plugin;
