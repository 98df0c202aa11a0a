import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'kotlin',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'kotlin',
      title: 'Kotlin',
      extensions: ['kt', 'kts'],
      family: 'jvm',
      manifests: ['pom.xml', 'build.gradle', 'build.gradle.kts'],
      load: async () => (await import('./language.js')).kotlin,
    },
  ],
} satisfies Plugin;
