import type { Language } from '#api';
import query from './facts.scm';
import { resolveImport } from './imports.js';
import { names } from './names.js';

export const rust: Language = {
  grammar: { wasm: 'rust', query },
  names,
  resolveImport,
};
