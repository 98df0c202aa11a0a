import type { Language } from '#api';
import query from './facts.scm';
import { resolveImport } from './imports.js';
import { names } from './names.js';
import { prepare } from './prepare.js';

export const dart: Language = {
  grammar: { wasm: 'dart', query, implicitThis: true, prepare },
  names,
  resolveImport,
};
