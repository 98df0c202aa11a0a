import type { Language } from '#api';
import query from './facts.scm';

export const ruby: Language = {
  grammar: { wasm: 'ruby', query },
};
