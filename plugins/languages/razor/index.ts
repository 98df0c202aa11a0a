import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'razor',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'razor',
      title: 'Razor',
      extensions: ['cshtml', 'razor'],
      family: 'csharp',
      load: async () => (await import('./razor.js')).razor,
    },
  ],
} satisfies Plugin;
