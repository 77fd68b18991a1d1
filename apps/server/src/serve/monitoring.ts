import type { FastifyInstance } from 'fastify';
import type { Edition } from '../tables/edition.js';
import { principal } from '../tables/kinds.js';
import { addProcessMetrics } from './process-metrics.js';
import type { Seats } from './seats.js';
import type { Service } from './service.js';
import type { Trips } from './trips.js';

function addGauges({ metrics, maps, pool, access, follower, settings }: Service, trips: Trips): void {
  const bySuite = (name: string, help: string, read: (seats: Seats) => number) =>
    metrics.gauge(name, help, ['suite'], () =>
      [...trips.seats].map(([suite, seats]) => [{ suite }, read(seats)]),
    );
  const byMap = (name: string, help: string, read: (tables: Edition) => number) => {
    metrics.gauge(`pn_${name}`, `${help}: those of lean, where a map has it.`, ['map'], () =>
      [...maps].map(([map, { held }]) => [{ map }, read(principal(held).tables)]),
    );
    metrics.gauge(`pn_suite_${name}`, `${help}.`, ['map', 'suite'], () =>
      [...maps].flatMap(([map, { held }]) =>
        held.flatMap(({ suites, tables }) => suites.map((suite) => [{ map, suite }, read(tables)] as const)),
      ),
    );
  };
  const single = (name: string, help: string, read: () => number | Promise<number>) =>
    metrics.gauge(name, help, [], async () => [[{}, await read()]]);

  bySuite('pn_trips_running', 'Trips under way.', ({ running }) => running);
  bySuite('pn_trips_queued', 'Trips that wait for a seat.', ({ waiting }) => waiting);
  byMap('tables_version', 'The version of the tables in service', ({ version }) => version);
  byMap(
    'tables_age_seconds',
    'The time since the speeds in service were read off the road',
    ({ measuredAt, requestedAt }) => (Date.now() - (measuredAt ?? requestedAt)) / 1000,
  );
  single('pn_threads_ready', 'Shared worker threads that take trips.', () => pool.readyThreads);
  metrics.gauge('pn_reload_failing', '1 while a file cannot be taken up whole.', ['what'], () =>
    [...follower.failing].map(([what, isFailing]) => [{ what }, Number(isFailing)]),
  );
  if (settings.redis !== undefined)
    single('pn_redis_up', '1 while Redis can count the quotas.', async () =>
      Number(await access.store.isReady()),
    );
  addProcessMetrics(metrics.registry);
}

/** What operators use: liveness, readiness and Prometheus metrics. */
export function monitoringRoutes(app: FastifyInstance, service: Service, trips: Trips): void {
  const { pool, access, metrics } = service;
  const hindrance = async () => {
    if (trips.isDraining) return 'it is shutting down';
    if (pool.readyThreads === 0) return 'it has no working thread';
    return access.hindrance();
  };
  addGauges(service, trips);
  metrics.gauge('pn_ready', '1 while /readyz answers 200.', [], async () => [
    [{}, Number(!(await hindrance()))],
  ]);
  app.addHook('onError', async (_request, _reply, error) => metrics.countIfBusy(error));

  app.get('/healthz', async () => ({ status: 'ok' }));
  app.get('/readyz', async (_, reply) => {
    const message = await hindrance();
    return message ? reply.code(503).send({ code: 'system', message }) : { status: 'ready' };
  });
  app.get('/metrics', async (_, reply) =>
    reply.type(metrics.registry.contentType).send(await metrics.registry.metrics()),
  );
}
