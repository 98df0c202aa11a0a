import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'python',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'python',
      title: 'Python',
      extensions: ['py', 'pyi', 'pyw'],
      manifests: ['pyproject.toml', 'setup.py', 'setup.cfg'],
      load: async () => (await import('./language.js')).python,
    },
  ],
} satisfies Plugin;
