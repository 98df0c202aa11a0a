import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'ruby-templates',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'erb',
      title: 'ERB',
      extensions: ['erb', 'rhtml'],
      family: 'ruby',
      load: async () => (await import('./erb.js')).erb,
    },
    {
      id: 'haml',
      title: 'Haml',
      extensions: ['haml'],
      family: 'ruby',
      load: async () => (await import('./haml.js')).haml,
    },
    {
      id: 'slim',
      title: 'Slim',
      extensions: ['slim'],
      family: 'ruby',
      load: async () => (await import('./slim.js')).slim,
    },
  ],
} satisfies Plugin;
