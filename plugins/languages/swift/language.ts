import type { Language } from '#api';
import query from './facts.scm';
import { names } from './names.js';
import { prepare } from './prepare.js';

export const swift: Language = {
  grammar: { wasm: 'swift', query, implicitThis: true, prepare },
  names,
};
