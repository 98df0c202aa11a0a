import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'go-i18n',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'gotemplate',
      title: 'Go templates',
      extensions: ['tmpl', 'gotmpl', 'gohtml'],
      load: async () => ({ template: (await import('./template.js')).readTemplate }),
    },
  ],
  i18n: [
    {
      id: 'go',
      title: 'Go: go-i18n, x/text, Hugo and templates',
      languages: ['go', 'gotemplate', 'html'],
      formats: ['json', 'yaml', 'toml', 'ini', 'properties', 'gettext'],
      detect: ['*.go', 'go.mod', 'hugo.toml', 'hugo.yaml', 'config.toml', 'theme.toml'].map((file) => ({ file })),
      about: {
        finds:
          '`MessageID` and `Message{ID}`; `T`, `Tr`, `TrN` and `Translate` calls; printers of `x/text/message`; ' +
          '`{{ T "key" }}`, `{{ i18n "key" }}`, `{{ .Locale.Tr "key" }}` and `{{ "key" | T }}` in templates',
        misses: 'Templates with other delimiters, or inside Go strings.',
      },
      load: async () => (await import('./go.js')).go,
    },
  ],
} satisfies Plugin;
