import type { Language } from '#api';
import facts from './facts.scm';
import { resolveImport } from './imports.js';
import jsx from './jsx.scm';
import modules from './modules.scm';
import { names } from './names.js';
import typed from './typed.scm';
import untyped from './untyped.scm';

/** `<Type>value`, which TSX cannot have. */
const ANGLE_CAST = '(type_assertion (_) @value .) @wrapper';

function dialect(wasm: string, ...queries: string[]): Language {
  return { grammar: { wasm, query: [facts, modules, ...queries].join('\n') }, names, resolveImport };
}

export const javascript = dialect('javascript', untyped, jsx);
export const typescript = dialect('typescript', typed, ANGLE_CAST);
export const tsx = dialect('tsx', typed, jsx);
