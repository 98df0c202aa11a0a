import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../support/plugins.js';
import { createProject } from '../support/project.js';

type Import = [folder: string, source: string];

const ALLOWED: Import[] = [
  ['plugins/i18n/acme', '#api'],
  ['plugins/i18n/acme', './own.js'],
  ['plugins/i18n/acme', './deep/own.js'],
  ['plugins/i18n/acme/deep', '#api'],
  ['plugins/formats/acme', 'yaml'],
  ['plugins/cs-plugin-acme/src', 'cs-code-search/api'],
  ['src/search', '#api'],
  ['src/graph/calls', '../../files/paths.js'],
  ['src/commands', '../host/open.js'],
  ['src/host', '../../plugins/built-in.generated.js'],
  ['src/host/plugins', '../../config/plugins/index.js'],
];

const REFUSED: Import[] = [
  ['plugins/i18n/acme', '../other/index.js'],
  ['plugins/i18n/acme', './../other/index.js'],
  ['plugins/i18n/acme', '../../../src/api/tree.js'],
  ['plugins/i18n/acme', 'cs-code-search'],
  ['plugins/i18n/acme/deep', '../../../../src/files/paths.js'],
  ['plugins/cs-plugin-acme/src', '../../../src/files/paths.js'],
  ['src/api', '../files/paths.js'],
  ['src/search', '../../plugins/built-in.generated.js'],
  ['src/search', '../host/open.js'],
  ['src/search', '../commands/search.js'],
  ['src/graph/calls', '../../../plugins/languages/go/names.js'],
  ['src/graph/calls', '../../host/plugins/load.js'],
  ['src/host', '../../plugins/i18n/acme/index.js'],
  ['src/commands/plugins', '../../../plugins/formats/acme/read.js'],
];

test.each([
  ['static', (source: string) => `export { x } from '${source}';`],
  ['dynamic', (source: string) => `export const x = () => import('${source}');`],
])('the linter refuses the %s imports that cross a boundary, and no others', (_kind, importOf) => {
  const imports = new Map([...ALLOWED, ...REFUSED].map((each, index) => [`${each[0]}/${index}.ts`, each]));
  const project = createProject({ '.oxlintrc.json': readFileSync(join(CHECKOUT, '.oxlintrc.json')) });
  for (const [path, [, source]] of imports) project.write({ [path]: importOf(source) });

  const linter = join(CHECKOUT, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [linter, '--format', 'json'], { cwd: project.root, encoding: 'utf8' });
  const refused = JSON.parse(stdout)
    .diagnostics.filter(({ code }) => code.includes('no-restricted-imports'))
    .map(({ filename }) => filename.replaceAll('\\', '/'));
  expect([...imports].filter(([path]) => refused.includes(path)).map(([, each]) => each)).toEqual(REFUSED);
});
