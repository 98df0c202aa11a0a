import { importModule } from '../../host/import-module.js';
import { distPath } from '../../project/installation.js';

interface Modes {
  interactive: typeof import('../interactive/run.js');
  lsp: typeof import('../lsp/run.js');
  mcp: typeof import('../mcp/run.js');
}

/** The long-running modes are bundled apart, so that no other command has to read their code. */
export async function loadMode<Name extends keyof Modes>(name: Name): Promise<Modes[Name]> {
  return (await importModule(distPath(`${name}.cjs`))) as Modes[Name];
}
