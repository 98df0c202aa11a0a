import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'dart',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'dart',
      title: 'Dart',
      extensions: ['dart'],
      manifests: ['pubspec.yaml'],
      load: async () => (await import('./language.js')).dart,
    },
  ],
} satisfies Plugin;
