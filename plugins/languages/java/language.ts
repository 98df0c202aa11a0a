import type { Language } from '#api';
import query from './facts.scm';

export const java: Language = {
  grammar: { wasm: 'java', query, implicitThis: true },
};
