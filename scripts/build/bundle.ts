import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { writeLicences } from './licences.js';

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

/** Libraries that a search may need. Inside the bundle, each loads in a fraction of the time. */
const ON_SEARCH_PATH = [
  '@fluent/syntax',
  'entities',
  'fastest-levenshtein',
  'jsonc-parser',
  'picomatch',
  'safe-regex',
  'smol-toml',
  'yaml',
  'zod',
];

/** Gives the id of the build. */
export async function bundle(): Promise<string> {
  const id = buildId();
  const dependencies = Object.keys(manifest.dependencies);
  const common = {
    bundle: true,
    metafile: true,
    platform: 'node',
    target: 'node20.19',
    // CommonJS starts faster than ES modules, and `import()` becomes a `require` that runs on first use.
    format: 'cjs',
    supported: { 'dynamic-import': false },
    loader: { '.scm': 'text' },
    define: { BUILD_ID: JSON.stringify(id), VERSION: JSON.stringify(manifest.version) },
    logLevel: 'warning',
  } satisfies BuildOptions;

  const [modules, command] = await Promise.all([
    build({ ...common, entryPoints: ENTRIES, outdir: 'dist', outExtension: { '.js': '.cjs' }, external: dependencies }),
    build({
      ...common,
      entryPoints: ['src/host/main.ts'],
      write: false,
      external: dependencies.filter((name) => !ON_SEARCH_PATH.includes(name)),
      mainFields: ['module', 'main'],
      minifyWhitespace: true,
      lineLimit: 200,
      // The form that `loadBundle` runs.
      banner: { js: '(function (module, require, __filename, __dirname) {' },
      footer: { js: '})' },
    }),
  ]);
  writeFileSync('dist/cli.cjs', toAscii(command.outputFiles[0]?.text ?? ''));
  writeLicences([modules.metafile, command.metafile]);
  return id;
}

/** esbuild leaves regular expressions as they are written. */
function toAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A hash of all that decides what cs makes of a file, so that another build never trusts this one's cache. */
function buildId(): string {
  const libraries = ON_SEARCH_PATH.map((name) => readFileSync(`node_modules/${name}/package.json`));
  const hash = createHash('sha256').update(Buffer.concat([readFileSync('package.json'), ...libraries]));
  for (const folder of ['src', 'plugins', 'scripts']) {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(?:ts|scm)$/.test(name),
    );
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex').slice(0, 16);
}
