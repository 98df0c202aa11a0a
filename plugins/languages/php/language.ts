import type { Language } from '#api';
import query from './facts.scm';

export const php: Language = {
  grammar: { wasm: 'php', query },
};
