import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';

const TYPES = 'dist/types';

/** Declarations for the package's `exports`. */
export function writeTypes(): void {
  rmSync(TYPES, { recursive: true, force: true });
  const compiler = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [compiler, '--project', 'scripts/build/tsconfig.types.json'], { stdio: 'inherit' });
  const files = readdirSync(TYPES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.d.ts'));
  for (const file of files.map((name) => join(TYPES, name))) {
    // `#api` maps to source that is not shipped.
    const api = `./${relative(dirname(file), join(TYPES, 'src/api/index.js')).replaceAll('\\', '/')}`;
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(['"])#api\1/g, `'${api}'`));
  }
}
