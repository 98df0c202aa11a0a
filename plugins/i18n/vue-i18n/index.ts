import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'vue-i18n',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'vue-i18n',
      title: 'Vue I18n',
      languages: ['vue', 'javascript', 'typescript', 'tsx', 'html'],
      formats: ['json', 'yaml', 'module', 'vue', 'toml', 'php'],
      detect: [{ file: 'package.json', contains: /vue-i18n|@nuxtjs\/i18n|nuxt-i18n|@intlify\// }],
      notation: { links: [/@(?:\.[a-z]+)?:(?:\{'([^'{}]+)'\}|\(([^()\s]+)\)|([\w|/-]+(?:\.[\w|/-]+)*))/g] },
      about: {
        finds:
          '`$t`, `$tc`, `$te`, `$tm`, and `t` from `useI18n` or `i18n.global`; `v-t`; `<i18n-t keypath>`, `<i18n path>`; ' +
          '`@:key` links',
        misses: 'messages given inline to `useI18n`',
      },
      load: async () => (await import('./pattern.js')).pattern,
    },
  ],
} satisfies Plugin;
