import type { Plugin } from '#api';

const load = async () => (await import('./template.js')).twig;

export default {
  name: 'twig',
  apiVersion: 1,
  languages: [
    { id: 'twig', title: 'Twig', extensions: ['twig'], load },
    { id: 'jinja', title: 'Jinja', extensions: ['jinja', 'jinja2', 'j2', 'njk'], load },
  ],
} satisfies Plugin;
