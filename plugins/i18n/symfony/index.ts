import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'symfony',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'symfony',
      title: 'Symfony',
      languages: ['php', 'twig'],
      formats: ['yaml', 'xliff', 'php', 'json', 'gettext', 'ini'],
      about: {
        finds:
          "`->trans()`, `t()` and `TranslatableMessage` with their domain; Twig's `|trans`, `{% trans %}` and " +
          '`trans_default_domain`; form labels and constraint messages, as `possible`',
        misses: 'Labels that a form makes from the name of a field. Keys in YAML and XML configuration.',
      },
      load: async () => (await import('./symfony.js')).symfony,
    },
  ],
} satisfies Plugin;
