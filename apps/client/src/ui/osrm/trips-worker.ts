import { parentPort, workerData } from 'node:worker_threads';
import { printable } from '@pn/core';
import { planAhead } from '../../journey/journey.js';
import { rideLegs } from '../../journey/route.js';
import { objectionTo } from '../../journey/zones.js';
import { createDialler } from '../../node/dialler.js';
import type { City } from '../../remote/city.js';
import { likelySuite, paysTurns, prepareVenue } from '../../remote/suites.js';
import { failureOf, Refusal } from '../failure.js';
import { listOffered, serverAt, type Upstream } from '../upstream.js';
import { packJourney, type TripsOutcome } from './journey.js';
import type { OsrmQuestion } from './request.js';
import { planQuestion, waypointsOf } from './waypoints.js';

const upstream: Upstream = workerData;
const dialler = createDialler(upstream);
const server = serverAt(upstream, dialler);
dialler.warmUp();

/**
 * Asks for the list every time, so that a changed map is taken up before a trip could fail on it. The map comes from
 * the cache or the server: one that was kept without the user's leave would link the journeys.
 */
async function cityFor(profile: string): Promise<City> {
  const { maps } = await listOffered(server, upstream);
  const entry = maps.length === 1 ? maps[0] : maps.find(({ name }) => name === profile);
  if (entry) return server.load(entry, upstream);
  const names = printable(maps.map(({ name }) => name).join(', '));
  throw new Refusal(
    'InvalidValue',
    `name a map as the profile, or with --map; the server has ${names || 'none'}`,
  );
}

async function answer(question: OsrmQuestion): Promise<TripsOutcome> {
  const early = await planAhead(server, upstream, (map) =>
    planQuestion(map, question, paysTurns(likelySuite({}, false))),
  );
  const consent = { nameZones: upstream.nameZones, smallestZone: upstream.smallestZone };
  const venue = await prepareVenue(server, await cityFor(question.profile), {}, false);
  const objection = objectionTo(venue, consent);
  if (objection) throw new Refusal('InvalidOptions', `pn-client ui refuses: ${objection.message}`);
  const legs = early ?? (await planQuestion(venue.city.map, question, paysTurns(venue.suite)));
  const trips = await rideLegs(server, venue, legs, consent);
  return { journey: packJourney({ waypoints: waypointsOf(legs), trips }) };
}

parentPort?.on('message', async (question: OsrmQuestion) => {
  parentPort?.postMessage(await answer(question).catch((error: unknown) => ({ failure: failureOf(error) })));
});
