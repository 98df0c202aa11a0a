import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { compiledFolder, compileWhole, PART_PREFIX, partPath } from '../../src/host/parts.js';

/**
 * Besides the code of each plugin, these are loaded apart. Each part has its own copy of the modules
 * that it imports, so none of those may hold state that must be shared.
 */
const CORE_PARTS = [
  'src/commands/def/run.ts',
  'src/commands/refs/run.ts',
  'src/commands/search/trace.ts',
  'src/config/validate.ts',
  'src/graph/from-text.ts',
  'src/host/oclif.ts',
  'src/search/search.ts',
  'src/search/suggestions.ts',
  'src/syntax/reader.ts',
];
/** Libraries that are small, or of which little is used. */
const INLINED = ['fastest-levenshtein', 'jsonc-parser', 'zod'];
/** Libraries that some searches need. As a part, each loads in a fraction of the time. */
const LIBRARY_PARTS = ['@fluent/syntax', 'entities/decode', 'picomatch', 'safe-regex', 'smol-toml', 'yaml'];

/** Builds the command in the form that `src/host/start.ts` loads. */
export async function buildParts(common: BuildOptions, dependencies: string[], buildId: string): Promise<Metafile[]> {
  for (const folder of ['dist/parts', 'dist/compiled']) rmSync(folder, { recursive: true, force: true });
  for (const folder of ['dist/parts', compiledFolder(buildId)]) mkdirSync(folder, { recursive: true });
  const entries = new Set(['src/host/main.ts']);
  const metafiles: Metafile[] = [];
  // Building one part finds the next ones.
  for (const entry of entries) {
    const isLibrary = LIBRARY_PARTS.includes(entry);
    const { outputFiles, metafile } = await build({
      ...common,
      entryPoints: [entry],
      write: false,
      metafile: true,
      minifyWhitespace: true,
      minifySyntax: true,
      lineLimit: 200,
      ...(!isLibrary && {
        external: dependencies.filter((name) => !INLINED.includes(name)),
        mainFields: ['module', 'main'],
        plugins: [splitInto(entries)],
      }),
      banner: { js: '(function (module, exports, require, __dirname) {' },
      footer: { js: '})' },
    });
    const name = nameOf(entry);
    writeFileSync(partPath(name), toAscii(outputFiles[0]?.text ?? ''));
    writeFileSync(join(compiledFolder(buildId), name), compileWhole(name, setFlagsFromString));
    metafiles.push(metafile);
  }
  return metafiles;
}

function splitInto(entries: Set<string>): Plugin {
  const apart = (entry: string) => {
    entries.add(entry);
    return { path: PART_PREFIX + nameOf(entry), external: true };
  };
  return {
    name: 'parts',
    setup(builder) {
      builder.onResolve({ filter: /./ }, ({ path, kind, importer, resolveDir }) => {
        if (LIBRARY_PARTS.includes(path)) return apart(path);
        if (kind !== 'dynamic-import' || !path.startsWith('.')) return undefined;
        const target = fromRoot(resolve(resolveDir, path)).replace(/\.js$/, '.ts');
        return CORE_PARTS.includes(target) || /^plugins\/.*\/index\.ts$/.test(fromRoot(importer))
          ? apart(target)
          : undefined;
      });
    },
  };
}

function fromRoot(path: string): string {
  return relative('.', path).replaceAll('\\', '/');
}

function nameOf(entry: string): string {
  return entry.replace(/^@|\.ts$/g, '').replaceAll('/', '-');
}

/** esbuild leaves regular expressions as they are written. */
function toAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
