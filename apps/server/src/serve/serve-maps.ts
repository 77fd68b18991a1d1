import type { AddressInfo } from 'node:net';
import { check } from '@pn/core/internal';
import { checkIntercity } from '../intercity/gateways.js';
import { readIntercity } from '../intercity/plan-file.js';
import { PATHS, SERVE_OPTIONS } from '../rules.js';
import { type Gatekeeper, openAccess } from './access/access.js';
import { openCatalog, type ServedMap } from './catalog.js';
import { followCertificate } from './certificate.js';
import { Follower } from './follow.js';
import { createApp, listen } from './http.js';
import { createLog } from './log.js';
import { Metrics } from './metrics.js';
import { monitoringRoutes } from './monitoring.js';
import { clientRoutes, tripRoute } from './routes.js';
import { type ServeOptions, settle } from './settings.js';
import { Pool } from './threads/pool.js';
import { Trips } from './trips.js';

/** A server that is listening. */
export interface RunningServer {
  readonly url: string;
  /** Turns newcomers away, lets running trips finish for up to `drainTimeout` seconds, and then frees everything. */
  close(): Promise<void>;
}

/** What `serveMaps` gives. */
export interface ReloadableServer extends RunningServer {
  /** Reads the tokens, the certificate and the folders now, as on SIGHUP. A fault is logged, and never thrown. */
  reload(): Promise<void>;
}

/**
 * Serves built folders, and takes up their new tables as they come. Resolves once trips can start.
 *
 * @example
 * const server = await serveMaps(['maps/town'], { port: 8080 });
 * console.log(server.url);
 * await server.close();
 * @throws PnError `bad-input` for a wrong option or a folder that is not whole, `unsupported` for files of a newer
 * version, and `system` if it cannot listen or start its threads.
 */
export async function serveMaps(
  folders: readonly string[],
  options: ServeOptions = {},
): Promise<ReloadableServer> {
  check('folders', folders, PATHS);
  check('options', options, SERVE_OPTIONS);
  const settings = settle(options);
  const log = createLog(settings);
  const app = createApp(settings, log);
  const metrics = new Metrics();
  const pool = new Pool((reason) => {
    metrics.threadDeaths.inc();
    log.error({ reason }, 'a worker thread died');
  });
  const follower = new Follower(log, metrics.reloadFailures);
  const takeUp = (map: ServedMap) => {
    pool.update(map);
    for (const suite of map.held.flatMap(({ suites }) => suites)) metrics.expect(map.name, suite);
  };
  let access: Gatekeeper | undefined;
  const release = async () => {
    follower.close();
    await Promise.all([app.close(), pool.close()]);
    access?.store.close();
  };

  try {
    await followCertificate(app, { settings, follower, metrics, log });
    const maps = await openCatalog(folders, settings, takeUp, log, follower);
    const intercity = settings.intercity === undefined ? null : await readIntercity(settings.intercity);
    if (intercity) checkIntercity(intercity, maps);
    access = await openAccess(settings, follower, log);
    const service = { settings, maps, intercity, access, follower, pool, metrics, log };
    const trips = new Trips(service);
    monitoringRoutes(app, service, trips);
    app.register((scope) => clientRoutes(scope, service));
    app.register((scope) => tripRoute(scope, service, trips));
    if (settings.page) app.register((await import('@pn/client/page')).pagePlugin);
    await pool.start(settings.threads);
    const url = await listen(app, settings);
    access.exposure.listensOn((app.server.address() as AddressInfo).address);

    let closing: Promise<void> | undefined;
    const close = async () => {
      log.info('shutting down once running trips are over');
      await trips.drain(settings.drainTimeout);
      await release();
    };
    const reload = async () => {
      await follower.reload();
      log.info('reloaded');
    };
    return { url, reload, close: () => (closing ??= close()) };
  } catch (error) {
    await release();
    throw error;
  }
}
