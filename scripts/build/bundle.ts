import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { writeLicences } from './licences.js';
import { buildParts } from './parts.js';

const ENTRIES = {
  api: 'src/api/index.ts',
  commands: 'src/commands/index.ts',
  index: 'src/index.ts',
  interactive: 'src/commands/interactive/run.ts',
  lsp: 'src/commands/lsp/run.ts',
  mcp: 'src/commands/mcp/run.ts',
  testing: 'src/testing.ts',
  start: 'src/host/start.ts',
};

export async function bundle(): Promise<void> {
  const id = buildId();
  const dependencies = Object.keys(manifest.dependencies);
  const common = {
    bundle: true,
    metafile: true,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    platform: 'node',
    target: 'node20.19',
    // CommonJS starts faster than ES modules, and `import()` becomes a `require` that runs on first use.
    format: 'cjs',
    supported: { 'dynamic-import': false },
    loader: { '.scm': 'text' },
    define: { BUILD_ID: JSON.stringify(id), VERSION: JSON.stringify(manifest.version) },
    logLevel: 'warning',
  } satisfies BuildOptions;

  const [modules, parts] = await Promise.all([
    build({ ...common, entryPoints: ENTRIES, external: dependencies }),
    buildParts(common, dependencies, id),
  ]);
  writeLicences([modules.metafile, ...parts]);
}

/** A hash of all that decides what cs makes of a file, so that another build never trusts this one's cache. */
function buildId(): string {
  const hash = createHash('sha256').update(readFileSync('package.json')).update(readFileSync('package-lock.json'));
  for (const folder of ['src', 'plugins', 'scripts']) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(?:ts|scm)$/.test(name),
    );
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex').slice(0, 16);
}
