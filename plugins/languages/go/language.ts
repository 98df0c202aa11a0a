import type { Language } from '#api';
import query from './facts.scm';

export const go: Language = {
  grammar: { wasm: 'go', query },
};
