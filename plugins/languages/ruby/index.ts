import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'ruby',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'ruby',
      title: 'Ruby',
      extensions: ['rb', 'rake', 'ru', 'jbuilder', 'builder', 'rabl'],
      manifests: ['Gemfile', '*.gemspec'],
      load: async () => (await import('./language.js')).ruby,
    },
  ],
} satisfies Plugin;
