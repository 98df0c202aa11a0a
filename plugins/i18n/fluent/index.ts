import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'fluent',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'fluent',
      title: 'Fluent',
      languages: ['*'],
      formats: ['fluent'],
      detect: [{ file: '*.ftl' }],
      about: {
        finds:
          '`<Localized id>`, `data-l10n-id`, `getString`, `formatValue`, `formatMessages` and `setAttributes`; ' +
          '`format_value`, `get_message` and `ftl` in Python; `fl!`, `t!` and `lookup` in Rust',
        misses: 'functions that are generated from message ids',
      },
      load: async () => (await import('./pattern.js')).pattern,
    },
  ],
} satisfies Plugin;
