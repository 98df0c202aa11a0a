import { API_VERSION, isAuxiliaryPath, type Plugin } from '#api';

export default {
  name: 'vue-format',
  apiVersion: API_VERSION,
  formats: [
    {
      id: 'vue',
      title: 'Vue <i18n> blocks',
      extensions: ['vue'],
      locate: (path) => (isAuxiliaryPath(path) ? undefined : {}),
      embedded: true,
      load: async () => (await import('./read.js')).vue,
    },
  ],
} satisfies Plugin;
