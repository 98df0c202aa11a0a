import type { Language } from '#api';
import query from './facts.scm';
import { implicitImports } from './imports.js';
import { names } from './names.js';

export const csharp: Language = {
  grammar: { wasm: 'csharp', query, implicitThis: true },
  names,
  implicitImports,
};
