import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'rust',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'rust',
      title: 'Rust',
      extensions: ['rs'],
      manifests: ['Cargo.toml'],
      load: async () => (await import('./language.js')).rust,
    },
  ],
} satisfies Plugin;
