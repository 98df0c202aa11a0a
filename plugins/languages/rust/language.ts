import type { Language } from '#api';
import query from './facts.scm';

export const rust: Language = {
  grammar: { wasm: 'rust', query },
};
