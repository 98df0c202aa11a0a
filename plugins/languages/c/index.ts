import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'c',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'c',
      title: 'C',
      extensions: ['c'],
      load: async () => (await import('./language.js')).c,
    },
    {
      id: 'cpp',
      title: 'C++',
      // A `.h` file may be either, and the grammar of C++ reads both.
      extensions: ['cpp', 'cc', 'cxx', 'c++', 'h', 'hpp', 'hh', 'hxx', 'h++', 'ipp', 'inl'],
      family: 'c',
      load: async () => (await import('./language.js')).cpp,
    },
  ],
} satisfies Plugin;
