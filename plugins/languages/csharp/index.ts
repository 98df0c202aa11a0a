import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'csharp',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'csharp',
      title: 'C#',
      extensions: ['cs', 'csx'],
      manifests: ['*.csproj'],
      load: async () => (await import('./language.js')).csharp,
    },
  ],
} satisfies Plugin;
