import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'spring',
  apiVersion: API_VERSION,
  i18n: [
    {
      id: 'spring',
      title: 'Spring, Thymeleaf and resource bundles',
      languages: ['java', 'kotlin', 'html', 'jsp', 'freemarker'],
      formats: ['properties'],
      about: {
        finds:
          'Thymeleaf `#{key}` and `#messages.msg`; `getMessage`; `ResourceBundle.getString`; codes of `reject` and ' +
          '`rejectValue`; `{key}` in constraints, and their codes; `<spring:message>`, `<fmt:message>` and `<@spring.message>`',
        misses: 'Which bundles a `MessageSource` loads: `messages` counts first, then any. JSF and Velocity.',
      },
      load: async () => (await import('./spring.js')).spring,
    },
  ],
} satisfies Plugin;
