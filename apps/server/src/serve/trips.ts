import { describeFailure, PnError } from '@pn/core';
import { readHello } from '@pn/protocol';
import type { FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import { messageOf } from '../store/faults.js';
import { networkOf } from './access/address.js';
import { Busy, shuttingDown } from './busy.js';
import { Connection } from './connection.js';
import { Lobby } from './lobby.js';
import { Seats } from './seats.js';
import { mapNamed, type Service } from './service.js';
import { SUITES } from './suites.js';
import { type Terms, termsFor } from './terms.js';
import type { TripFault } from './threads/messages.js';

function faultOf(error: unknown): TripFault {
  const cause = error instanceof PnError && error.cause;
  const detail = cause ? ` (${messageOf(cause)})` : '';
  return {
    code: error instanceof PnError ? error.code : 'system',
    reason: describeFailure(error).line + detail,
  };
}

/** Takes each connection from its first frame, through the token check, the queue and the quota, to a thread. */
export class Trips {
  isDraining = false;
  /** Each suite has seats of its own, so that a slow one cannot crowd out a quick one. */
  readonly seats: ReadonlyMap<string, Seats>;
  readonly #open = new Map<Connection, Promise<void>>();
  readonly #running = new Set<Connection>();
  readonly #lobby: Lobby;

  constructor(private readonly service: Service) {
    const { suites, maxTrips, maxNdss16Trips, maxQueue, queueTimeout } = service.settings;
    this.#lobby = new Lobby(service.settings);
    const size = (suite: string) => (SUITES[suite].isCostly ? maxNdss16Trips : maxTrips);
    this.seats = new Map(
      suites.map((suite) => [suite, new Seats(size(suite), maxQueue, 1000 * queueTimeout)]),
    );
  }

  accept(socket: WebSocket, request: FastifyRequest, mapName: string): void {
    const { access, metrics, settings, log } = this.service;
    const connection = new Connection(socket, request.raw.socket, (direction, bytes) =>
      metrics.bytes.inc({ direction }, bytes),
    );
    const network = networkOf(request.ip, settings.nat64);
    if (this.isDraining) connection.end(shuttingDown());
    else if (!this.#lobby.enter(connection, network)) {
      access.exposure.limits(request, '--max-per-address');
      connection.end(new Busy('address-limit', 'this address has too many connections'));
    }

    const served = this.#admit(connection, request, mapName, network).catch((error: unknown) => {
      connection.end(error);
      const { code, reason } = faultOf(error);
      metrics.refusals.inc({ code });
      metrics.countIfBusy(error);
      log[code === 'system' ? 'error' : 'debug']({ code, reason }, 'trip refused');
    });
    this.#open.set(
      connection,
      served.finally(() => this.#open.delete(connection)),
    );
  }

  /** Turns away all that has not started, and waits for the rest, for `seconds` at most. */
  async drain(seconds: number): Promise<void> {
    this.isDraining = true;
    for (const connection of this.#open.keys()) {
      if (!this.#running.has(connection)) connection.end(shuttingDown());
    }
    const timer = setTimeout(() => {
      for (const connection of this.#running) connection.end(shuttingDown());
    }, 1000 * seconds);
    await Promise.all(this.#open.values());
    clearTimeout(timer);
  }

  async #admit(
    connection: Connection,
    request: FastifyRequest,
    mapName: string,
    network: string,
  ): Promise<void> {
    const { service } = this;
    const frame = await this.#lobby.firstFrame(connection);
    const hello = readHello(frame);
    const caller = service.access.identify(request, hello.token);
    const terms = () => termsFor(hello, mapNamed(service, mapName), service.settings);
    const { suite, detours, patience } = terms().order;
    // The pause between two rounds on a clock is not idleness, and a client that is given longer to think idles slower.
    const pace = patience / (1000 * service.settings.idleTimeout);
    const claimant = {
      network,
      signal: connection.signal,
      idleness: () => (connection.silence - (detours?.period ?? 0)) / pace,
      evict: (reason: Busy) => connection.end(reason),
    };
    await this.seats.get(suite)?.hold(claimant, async () => {
      await caller.spend();
      connection.signal.throwIfAborted();
      // Worked out again, since the tables may have changed in the queue.
      await this.#run(connection, frame, terms());
    });
  }

  async #run(connection: Connection, hello: Uint8Array, { order, turnBytes, seconds }: Terms): Promise<void> {
    const { pool, metrics, log } = this.service;
    const labels = { map: order.map, suite: order.suite };
    const peer = {
      signal: connection.signal,
      listen(onFrame: (frame: Uint8Array) => void) {
        connection.admit(turnBytes, onFrame);
        onFrame(hello);
      },
      send: (frame: Uint8Array) => connection.send(frame),
      onRound: (milliseconds: number) => metrics.roundSeconds.observe(labels, milliseconds / 1000),
    };
    this.#running.add(connection);
    const cancel = connection.deadline(seconds, `it took longer than the limit of ${seconds} s`);
    let fault: TripFault | undefined;
    try {
      fault = await (SUITES[order.suite].isCostly ? pool.runAlone(order, peer) : pool.runShared(order, peer));
    } catch (error) {
      connection.end(error);
      fault = faultOf(error);
    }
    // The thread knows only that the connection ended, and not why.
    if (fault && connection.signal.aborted) fault = faultOf(connection.signal.reason);
    connection.end();
    cancel();
    this.#running.delete(connection);

    // No time or count of rounds: where a client hung up could tell the length of its route.
    const outcome = fault?.code ?? 'completed';
    metrics.trips.inc({ ...labels, outcome });
    log[outcome === 'system' ? 'error' : 'info']({ ...labels, outcome, reason: fault?.reason }, 'trip ended');
  }
}
