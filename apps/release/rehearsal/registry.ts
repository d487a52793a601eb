import { once } from 'node:events';
import { runServer } from 'verdaccio';

/** An empty Verdaccio on a free loopback port. It knows no other registry and takes only aqm's packages. */
export async function startRegistry(storage: string): Promise<{ url: string; close: () => void }> {
  const server = await runServer({
    self_path: storage,
    storage,
    uplinks: {},
    packages: { '@aqm/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() };
}
