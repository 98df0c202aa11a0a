// Runs searches on the example, then stores the code that V8 compiled for them. Arguments: the build's id, a folder.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { compiledPath, loadBundle } from '../../src/host/bundle-loader.js';

const RUNS = [['add new'], ['Jetzt 5 € bezahlen'], ['3 invoices are overdue', '--json'], ['Invoice 7 does not exist'], ['paid'], ['PayButton', '--trace-all']];

const [id, project = ''] = process.argv.slice(2);
const target = compiledPath(id);
const { bundle, script } = loadBundle(createRequire(target));
process.chdir(project);
for (const argv of RUNS) {
  // The second run takes the paths of a warm cache.
  await bundle.main([...argv, '--clear-cache']);
  await bundle.main(argv);
}
mkdirSync(dirname(target), { recursive: true });
writeFileSync(target, script.createCachedData());
process.exitCode = 0;
