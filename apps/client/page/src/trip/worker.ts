import {
  type City,
  type Directions,
  findRouteBetween,
  findRoutes,
  followRoute,
  openCity,
} from '@pn/client/browser';
import { joinLegs, prepareTrips } from '@pn/client/internal';
import { PnError } from '@pn/core';
import { faultOf } from './fault.js';
import { HeldServer } from './held-server.js';
import type { Question, Steering, WorkerOrder, WorkerReport } from './messages.js';
import { refreshOptions, usualOffer } from './offer.js';
import { ConsentNeeded, zoneOptionsFor } from './zones.js';

const cities = new Map<string, City>();

function cityOf(hash: string): City {
  const city = cities.get(hash);
  if (city) return city;
  throw new PnError('stale-map', 'the map was not loaded');
}

const servers = new Map<string, HeldServer>();

/** One for all trips, since it keeps the next from showing how long the last route took to put together. */
function serverFor({ server: address, token }: Question): HeldServer {
  const server = servers.get(token) ?? new HeldServer(address, { token });
  servers.set(token, server);
  return server;
}

/** The one place where the page calls for a trip. */
async function travel(
  question: Question,
  port: MessagePort,
  report: (report: WorkerReport) => void,
): Promise<Directions> {
  const city = cityOf(question.map);
  let { from, to } = question;
  const server = serverFor(question);
  const release = new Promise<void>((resolve) => {
    port.onmessage = () => resolve();
  });
  server.holdUntil(question.isHeld ? release : undefined);
  const onProgress = (done: number, rounds: number) => report({ kind: 'progress', done, rounds });
  if (question.between) {
    const { map, highways, listing } = question.between;
    const goal = cityOf(map);
    let firstRounds = 0;
    return findRouteBetween(
      server,
      listing,
      { city, place: from },
      { city: goal, place: to },
      {
        ...zoneOptionsFor(question.zones),
        highways: cityOf(highways),
        onProgress(done, rounds, trip) {
          if (trip === 0) firstRounds = rounds;
          onProgress(
            done + trip * firstRounds,
            firstRounds + (trip === 0 ? usualOffer(goal.entry).rounds : rounds),
          );
        },
      },
    );
  }
  if (!question.follow) {
    const { via = [] } = question;
    const legs = await findRoutes(server, city, [from, ...via, to], {
      ...zoneOptionsFor(question.zones),
      onProgress: (done, rounds, trip) => onProgress(done + trip * rounds, (via.length + 1) * rounds),
    });
    return joinLegs(legs);
  }

  const stopping = new AbortController();
  let isRefreshed = false;
  port.onmessage = ({ data }: MessageEvent<Steering>) => {
    if (data.kind === 'position') from = data.fix;
    else if (data.kind === 'destination') to = data.position;
    else stopping.abort();
  };
  return followRoute(server, city, from, to, {
    ...refreshOptions(city.entry),
    signal: stopping.signal,
    trips: question.trips,
    onProgress: (done, rounds) => isRefreshed || onProgress(done, rounds),
    onSchedule({ trips, period }, done) {
      isRefreshed = true;
      report({ kind: 'progress', done, rounds: trips, period });
    },
    onFault: (error) => report({ kind: 'mishap', fault: faultOf(error) }),
    position: () => from,
    destination: () => to,
    onGuidance: (guidance) => report({ kind: 'guidance', guidance }),
  });
}

addEventListener('message', ({ data, ports: [port] }: MessageEvent<WorkerOrder>) => {
  if (data.kind === 'map') {
    const city = { ...openCity(data.entry, data.file, data.details), index: data.index };
    cities.set(data.entry.hash, city);
    prepareTrips(city);
    return;
  }
  const report = (report: WorkerReport) => port.postMessage(report);
  travel(data.question, port, report).then(
    ({ stats, ...rest }) => {
      const seconds = stats.seconds - serverFor(data.question).heldSeconds;
      report({ kind: 'done', directions: { ...rest, stats: { ...stats, seconds } } });
    },
    (error) =>
      report(
        error instanceof ConsentNeeded
          ? { kind: 'zones', trips: error.trips }
          : { kind: 'failed', fault: faultOf(error) },
      ),
  );
});
