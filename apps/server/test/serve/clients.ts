import { once } from 'node:events';
import { costsTo } from '@pn/graph';
import { openTrip, socketTransport, type Transport, type TripOptions, type TripResult } from '@pn/protocol';
import { type BuiltMap, type ServeOptions, serveMaps } from '@pn/server';
import { expect, onTestFinished, vi } from 'vitest';
import { type ClientOptions, WebSocket } from 'ws';
import { throwIfRefusal } from '../../../../packages/protocol/dist/wire/frames.js';
import { helloFrame } from '../../../../packages/protocol/dist/wire/handshake.js';

export const eventually = <Result>(check: () => Result | Promise<Result>): Promise<Result> =>
  vi.waitFor(check, { timeout: 60_000, interval: 25 });

/** A server that lasts for one test, with its log. */
export async function startServer(maps: readonly BuiltMap[], options: ServeOptions = {}) {
  const lines: string[] = [];
  const log = { write: (line: string) => lines.push(line) };
  const folders = maps.map(({ folder }) => folder);
  const server = await serveMaps(folders, {
    port: 0,
    threads: 1,
    drainTimeout: 0,
    log,
    logLevel: 'debug',
    ...options,
  });
  onTestFinished(() => server.close());
  return { ...server, lines };
}

export async function metric(url: string, series: string): Promise<number> {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  return Number(lines.find((line) => line.startsWith(`${series} `))?.slice(series.length) ?? 0);
}

export const untilMetric = (url: string, series: string, value: number) =>
  eventually(async () => expect(await metric(url, series)).toBe(value));

export const untilStatus = (url: string, status: number) =>
  eventually(async () => expect((await fetch(url)).status).toBe(status));

export function dial(url: string, name: string, options?: ClientOptions): WebSocket {
  const socket = new WebSocket(`${url}/v1/maps/${encodeURIComponent(name)}/trip`, options);
  socket.on('error', () => {});
  onTestFinished(() => socket.terminate());
  return socket;
}

/** A clock that races ahead, so that a client neither rehearses at length nor waits. */
function hastyClock() {
  let time = 0;
  return { now: () => 1000 * time++, sleepUntil: async () => {} };
}

export function openOn(transport: Transport, { map, hash }: BuiltMap, options: TripOptions = {}) {
  return openTrip(transport, { graph: map.graph, hash }, { clock: hastyClock(), ...options });
}

export const open = (url: string, built: BuiltMap, options?: TripOptions, socket?: ClientOptions) =>
  openOn(socketTransport(dial(url, built.name, socket)), built, options);

export const acrossTown = ({ map }: BuiltMap) => ({ start: 0, destination: map.graph.junctions - 1 });

/** Every hop must be a cheapest one at the speeds of its leg's tables, and the last must arrive. */
export function expectFastest({ stretches: [route], legs }: TripResult, ...versions: BuiltMap[]): void {
  const { graph } = versions[0].map;
  let state = route.start;
  for (const [round, direction] of route.exits.entries()) {
    const { version } = legs.findLast(({ firstRound }) => firstRound <= round) ?? legs[0];
    const [{ tables }] = versions.filter((built) => built.tables.version === version);
    const costs = costsTo(graph, tables.weights, route.destination);
    const next = graph.exits[4 * state + direction];
    expect(tables.weights[4 * state + direction] + costs[next]).toBe(costs[state]);
    state = next;
  }
  expect(graph.junctionOf[state]).toBe(route.destination);
}

export async function drive(url: string, built: BuiltMap, options?: TripOptions, socket?: ClientOptions) {
  const result = await (await open(url, built, options, socket)).run(acrossTown(built));
  expectFastest(result, built);
  return result;
}

export const hello = (fields: { token?: string; suite?: string; pir?: string } = {}) =>
  helloFrame({ suite: 'lean', pir: 'ring', features: [], token: '', nonce: new Uint8Array(32), ...fields });

/** A client that sends a first frame and no more. `admitted` rejects with the refusal, if it gets one. */
export function knock(socket: WebSocket, first: Uint8Array | null = hello()) {
  const transport = socketTransport(socket);
  if (first) transport.send(first);
  const next = async () => throwIfRefusal(await transport.receive());
  const admitted = next();
  admitted.catch(() => {});
  return {
    socket,
    admitted,
    opened: once(socket, 'open').catch(() => {}),
    /** Rejects with whatever ends the connection. */
    async ended(): Promise<never> {
      for (await admitted; ; ) await next();
    },
  };
}

/** Matches a `PnError`. */
export const fault = (code: string, message: string | RegExp) => ({
  code,
  message: expect.stringMatching(message),
});
