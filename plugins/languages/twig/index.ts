import { API_VERSION, type Plugin } from '#api';

const load = async () => (await import('./template.js')).twig;

export default {
  name: 'twig',
  apiVersion: API_VERSION,
  languages: [
    { id: 'twig', title: 'Twig', extensions: ['twig'], load },
    { id: 'jinja', title: 'Jinja', extensions: ['jinja', 'jinja2', 'j2', 'njk'], load },
  ],
} satisfies Plugin;
