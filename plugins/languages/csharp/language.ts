import type { Language } from '#api';
import query from './facts.scm';

export const csharp: Language = {
  grammar: { wasm: 'csharp', query, implicitThis: true },
};
