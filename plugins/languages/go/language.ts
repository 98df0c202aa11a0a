import type { Language } from '#api';
import query from './facts.scm';
import { resolveImport } from './imports.js';
import { names } from './names.js';

export const go: Language = {
  grammar: { wasm: 'go', query },
  names,
  resolveImport,
};
