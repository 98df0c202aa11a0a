import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'flutter',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'flutter',
      title: 'Flutter gen-l10n and intl',
      languages: ['dart'],
      formats: ['arb'],
      about: {
        finds:
          'Getters and methods of `AppLocalizations.of(context)`, `S.of(context)`, `S.current` or the configured ' +
          'class, also through variables, fields and getters such as `context.l10n`; `Intl.message`',
        misses: 'A bare getter inside an extension of the class.',
      },
      load: async () => (await import('./generated-class.js')).generatedClass,
    },
    {
      id: 'easy-localization',
      title: 'easy_localization, flutter_i18n and slang',
      languages: ['dart'],
      formats: ['json', 'yaml'],
      about: {
        finds: "`'key'.tr()`, `tr('key')`, `plural`, `Text('key').tr()`, `LocaleKeys`, `translate`; slang's `t.a.b`",
        misses: 'Catalogs in CSV or in Dart maps.',
      },
      load: async () => (await import('./easy-localization.js')).easyLocalization,
    },
  ],
} satisfies Plugin;
