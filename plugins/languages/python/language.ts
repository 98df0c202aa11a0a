import type { Language } from '#api';
import query from './facts.scm';
import { resolveImport } from './imports.js';
import { names } from './names.js';

export const python: Language = {
  grammar: { wasm: 'python', query },
  names,
  resolveImport,
};
