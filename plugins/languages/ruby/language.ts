import type { Language } from '#api';
import query from './facts.scm';
import { names } from './names.js';

export const ruby: Language = {
  grammar: { wasm: 'ruby', query },
  names,
};
