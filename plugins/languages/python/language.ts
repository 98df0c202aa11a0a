import type { Language } from '#api';
import query from './facts.scm';

export const python: Language = {
  grammar: { wasm: 'python', query },
};
