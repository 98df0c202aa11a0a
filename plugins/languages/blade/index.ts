import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'blade',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'blade',
      title: 'Blade',
      extensions: ['blade.php'],
      family: 'php',
      load: async () => (await import('./blade.js')).blade,
    },
  ],
} satisfies Plugin;
