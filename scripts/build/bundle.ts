import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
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

/** Libraries that are small, or of which little is used. */
const INLINED = ['fastest-levenshtein', 'jsonc-parser', 'zod'];
/** Libraries that some searches need. As one file each, they load in a fraction of the time. */
const BUNDLED_APART = ['@fluent/syntax', 'entities/decode', 'picomatch', 'safe-regex', 'smol-toml', 'yaml'];

/** Gives the id of the build. */
export async function bundle(): Promise<string> {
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
  const compact = { ...common, minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };

  const [command, ...others] = await Promise.all([
    build({
      ...compact,
      entryPoints: ['src/host/main.ts'],
      write: false,
      external: dependencies.filter((name) => !INLINED.includes(name)),
      mainFields: ['module', 'main'],
      plugins: [librariesApart],
      // The form that `loadBundle` runs.
      banner: { js: '(function (module, require, __filename, __dirname) {' },
      footer: { js: '})' },
    }),
    build({ ...common, entryPoints: ENTRIES, external: dependencies }),
    build({ ...compact, entryPoints: BUNDLED_APART.map((name) => ({ in: name, out: `lib/${name}` })) }),
  ]);
  writeFileSync('dist/cli.cjs', toAscii(command.outputFiles[0]?.text ?? ''));
  writeLicences([command, ...others].map(({ metafile }) => metafile));
  return id;
}

const librariesApart: Plugin = {
  name: 'libraries-apart',
  setup(builder) {
    const filter = new RegExp(`^(?:${BUNDLED_APART.join('|')})$`);
    builder.onResolve({ filter }, ({ path }) => ({ path: `./lib/${path}.cjs`, external: true }));
  },
};

/** esbuild leaves regular expressions as they are written. */
function toAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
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
