// Runs searches on the example, then stores the code that V8 compiled for them. Arguments: the build's id, a folder.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compiledPath, loadBundle } from '../../src/host/bundle-loader.js';
import { setRecord } from '../../src/host/plugins/records.js';
import { SHIPPED_PLUGINS } from '../../src/host/plugins/shipped.js';
import { packageRoot } from '../../src/project/installation.js';

const RUNS = [
  ['add new'],
  ['Jetzt 5 € bezahlen'],
  ['3 invoices are overdue', '--json'],
  ['Invoice 7 does not exist'],
  ['paid'],
  ['PayButton', '--trace-all'],
];

const [id, project = ''] = process.argv.slice(2);
const target = compiledPath(id);
const { bundle, script } = loadBundle(createRequire(target));
process.chdir(project);
for (const argv of RUNS) {
  // The second run takes the paths of a warm cache.
  await bundle.main([...argv, '--clear-cache']);
  await bundle.main(argv);
}

copyFileSync(join(packageRoot, '.csrc.example.toml'), '.csrc.toml');
for (const { name } of SHIPPED_PLUGINS) setRecord(name, { type: 'shipped', name });
// Another process checks the configuration, since the validator's code would only weigh on every start.
execFileSync(process.execPath, [join(packageRoot, 'bin/cs.cjs'), 'paid']);
await bundle.main(['paid']);

mkdirSync(dirname(target), { recursive: true });
writeFileSync(target, script.createCachedData());
process.exitCode = 0;
