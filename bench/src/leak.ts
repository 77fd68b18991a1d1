// Plays the server, and tries to tell two destinations apart from when a real client's packets come.

import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { PnError, type Random, seededRandom, wordsOf } from '@pn/core';
import type { Position } from '@pn/graph';
import { parsePosition, snapPosition } from '@pn/guidance';
import type { BuiltMap } from '@pn/server';
import { WebSocket, WebSocketServer } from 'ws';
import { PN_CLIENT, runNode, withServer } from './processes.js';
import type { ResultTable } from './table.js';
import { median } from './timing.js';
import { cornersOf } from './trip/loopback.js';

const SHUFFLES = 2000;

/** What one attempt found. */
export interface LeakFigures {
  readonly client: string;
  readonly trips: number;
  /** The gaps that were timed in each trip, and the one that differed most. */
  readonly gaps: number;
  readonly worstGap: string;
  readonly medianMs: readonly number[];
  /** The share of random relabellings in which some gap differs as much. A small one shows a leak. */
  readonly chance: number;
}

/** The milliseconds from the server's last word to each of the client's, by what the client sent. */
type Gaps = Map<string, number>;

/** Puts a relay before a server, and times the client for as long as `visit` takes. */
async function overhear(target: string, visit: (url: string) => Promise<unknown>): Promise<Gaps> {
  const gaps: Gaps = new Map();
  let spokeAt: number | undefined;
  const spoke = () => {
    spokeAt = performance.now();
  };
  // Each kind is counted apart, since a hang-up and a request come on two connections, in either order.
  const heard = (what: string) => {
    const earlier = [...gaps.keys()].filter((name) => name.startsWith(`${what},`)).length;
    if (spokeAt !== undefined) gaps.set(`${what}, no. ${earlier + 1}`, performance.now() - spokeAt);
  };
  const relay = createServer({ noDelay: true }, ({ method, url }, response) => {
    heard('request');
    request(`${target}${url}`, { method, agent: false }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode ?? 502)).on('finish', spoke);
    }).end();
  });
  const sockets = new WebSocketServer({ noServer: true });
  relay.on('upgrade', (upgrade, socket, head) => {
    heard('connecting');
    const server = new WebSocket(`${target}${upgrade.url}`).on('open', () =>
      sockets.handleUpgrade(upgrade, socket, head, (client) => {
        spoke();
        client.on('message', (frame: Buffer) => {
          heard(`frame of type ${frame[0]}`);
          server.send(frame);
        });
        client.on('close', () => heard('hanging up'));
        server.on('message', (frame: Buffer) => client.send(frame, spoke));
      }),
    );
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  try {
    await visit(`http://127.0.0.1:${(relay.address() as AddressInfo).port}`);
    return gaps;
  } finally {
    relay.close().closeAllConnections();
  }
}

/** A permutation test on ranks, which takes the most telling gap in each relabelling, so that trying many is paid for. */
function compare(client: string, trips: readonly { gaps: Gaps; side: number }[]): LeakFigures {
  const names = [...trips[0].gaps.keys()].sort();
  if (trips.some(({ gaps }) => String([...gaps.keys()].sort()) !== String(names)))
    throw new PnError('system', 'two trips differed in what they sent');
  const columns = names.map((name) => trips.map(({ gaps }) => gaps.get(name) ?? 0));
  const ranks = columns.map((times) => times.map((time) => times.filter((other) => other < time).length));
  const differences = (sides: readonly number[]) =>
    ranks.map((column) =>
      Math.abs(column.reduce((sum, rank, trip) => sum + (sides[trip] ? rank : -rank), 0)),
    );
  const sides = trips.map(({ side }) => side);
  const found = differences(sides);
  const worst = found.indexOf(Math.max(...found));
  const random = seededRandom('relabelling');
  let asLarge = 1;
  for (let shuffle = 1; shuffle < SHUFFLES; shuffle++)
    if (Math.max(...differences(shuffled(sides, random))) >= found[worst]) asLarge++;
  return {
    client,
    trips: trips.length,
    gaps: names.length,
    worstGap: names[worst],
    medianMs: [0, 1].map((side) => median(columns[worst].filter((_, trip) => sides[trip] === side))),
    chance: asLarge / SHUFFLES,
  };
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const keys = wordsOf(random(4 * items.length));
  return [...items.keys()].sort((a, b) => keys[a] - keys[b]).map((index) => items[index]);
}

/** One destination is a junction next to the start, and the other the middle of a street across the map. */
export function benchLeak(built: BuiltMap, tripsEach: number): Promise<LeakFigures[]> {
  const { map } = built;
  const [from, corner] = cornersOf(map);
  const [start, far] = [from, corner].map(
    (place) => map.streets[snapPosition(map, parsePosition(place) as Position).street].nodes,
  );
  const beside = `${start[0].lat},${start[0].lon}` === from ? start[start.length - 1] : start[0];
  const places = [
    `${beside.lat},${beside.lon}`,
    `${(far[0].lat + far[1].lat) / 2},${(far[0].lon + far[1].lon) / 2}`,
  ];
  const program = fileURLToPath(new URL('./leak-client.js', import.meta.url));
  const clients: Record<string, (url: string, to: string) => Promise<string>> = {
    'pn-client route': (url, to) =>
      runNode(PN_CLIENT, ['route', '--server', url, '--from', from, '--to', to, '--no-cache']),
    'The library, and its next request': (url, to) => runNode(program, [url, from, to]),
    'Control: the same with no fixed times': (url, to) => runNode(program, [url, from, to, 'control']),
  };
  return withServer(built.folder, async (url) => {
    const figures: LeakFigures[] = [];
    for (const [client, run] of Object.entries(clients)) {
      const trips = [];
      for (const side of shuffled(
        Array.from({ length: 2 * tripsEach }, (_, trip) => trip % 2),
        seededRandom(client),
      ))
        trips.push({ side, gaps: await overhear(url, (relay) => run(relay, places[side])) });
      figures.push(compare(client, trips));
    }
    return figures;
  });
}

export function leakTable(attempts: readonly LeakFigures[]): ResultTable {
  return {
    title: 'Telling two destinations apart by timing',
    rows: [
      ['', 'Trips', 'Gaps', 'The most telling', 'Its medians, ms', 'Chance'],
      ...attempts.map(({ client, trips, gaps, worstGap, medianMs, chance }) => [
        client,
        trips,
        gaps,
        worstGap,
        medianMs.map((ms) => ms.toFixed(1)).join(', '),
        chance,
      ]),
    ],
    note: 'The chance is that of so large a difference in any gap if the destination had no effect. Below 0.01 it shows a leak.',
  };
}
