import type { Language } from '#api';
import query from './facts.scm';
import { names } from './names.js';

export const php: Language = {
  grammar: { wasm: 'php', query },
  names,
};
