import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'java',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'java',
      title: 'Java',
      extensions: ['java'],
      family: 'jvm',
      manifests: ['pom.xml', 'build.gradle', 'build.gradle.kts'],
      load: async () => (await import('./language.js')).java,
    },
  ],
} satisfies Plugin;
