import type { Language } from '#api';
import additions from './cpp.scm';
import facts from './facts.scm';

export const c: Language = {
  grammar: { wasm: 'c', query: facts },
};

export const cpp: Language = {
  grammar: { wasm: 'cpp', query: `${additions}\n${facts}`, implicitThis: true },
};
