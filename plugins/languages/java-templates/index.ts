import { API_VERSION, type Plugin } from '#api';

export default {
  name: 'java-templates',
  apiVersion: API_VERSION,
  languages: [
    {
      id: 'jsp',
      title: 'JSP',
      extensions: ['jsp', 'jspf', 'jspx', 'tag', 'tagx', 'gsp'],
      load: async () => (await import('./parts.js')).jsp,
    },
    {
      id: 'freemarker',
      title: 'FreeMarker',
      extensions: ['ftl', 'ftlh', 'ftlx'],
      load: async () => (await import('./parts.js')).freemarker,
    },
  ],
} satisfies Plugin;
