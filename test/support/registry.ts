import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from './plugins.js';
import { temporaryFolder } from './project.js';

const SERVER = `
  const { runServer } = require(${JSON.stringify(join(CHECKOUT, 'node_modules/verdaccio'))});
  process.on('disconnect', () => process.exit());
  runServer(process.argv[2]).then((app) => {
    const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
  });
`;

/** An npm registry on loopback with no uplink, in a process of its own. `env` points npm at it. */
export async function startRegistry() {
  const folder = temporaryFolder();
  const config = {
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  writeFileSync(join(folder, 'server.cjs'), SERVER);
  const server = fork(join(folder, 'server.cjs'), [join(folder, 'config.yaml')], { execArgv: [] });
  const [port] = await Promise.race([once(server, 'message'), once(server, 'exit')]);
  if (server.exitCode !== null) throw new Error('The registry did not start');

  const address = `//127.0.0.1:${port}/`;
  writeFileSync(join(folder, 'npmrc'), `${address}:_authToken=anonymous\n`);
  const env = {
    npm_config_registry: `http:${address}`,
    npm_config_userconfig: join(folder, 'npmrc'),
    npm_config_cache: join(folder, 'npm-cache'),
    npm_config_noproxy: '127.0.0.1',
    npm_config_prefer_online: 'true',
    npm_config_update_notifier: 'false',
  };
  return { env, stop: () => server.kill() };
}
