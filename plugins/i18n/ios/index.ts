import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'ios',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'ios',
      title: 'iOS and macOS',
      languages: ['swift', 'objc', 'xml'],
      formats: ['apple'],
      about: {
        finds:
          '`NSLocalizedString` and `String(localized:)` with their tables; literals in SwiftUI views and wherever a ' +
          '`LocalizedStringKey` or `LocalizedStringResource` is declared, interpolation included; `"key".localized`; ' +
          'symbols of Xcode, SwiftGen and R.swift; Objective-C macros; storyboards',
        misses: 'Which `bundle:` is meant. The type of an interpolated value: any specifier in the table counts.',
      },
      load: async () => (await import('./ios.js')).ios,
    },
  ],
} satisfies Plugin;
