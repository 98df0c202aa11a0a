import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'php',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'php',
      title: 'PHP',
      extensions: ['php', 'phtml'],
      manifests: ['composer.json'],
      load: async () => (await import('./language.js')).php,
    },
  ],
} satisfies Plugin;
