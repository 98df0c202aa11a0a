import type { Language } from '#api';
import query from './facts.scm';
import { names } from './names.js';

export const java: Language = {
  grammar: { wasm: 'java', query, implicitThis: true },
  names,
};
