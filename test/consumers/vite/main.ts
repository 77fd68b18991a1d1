import { fingerprint } from '@pn/core';
import { decodePublicMap, routesTo, weighExits } from '@pn/graph';
import { openTrip, socketTransport } from '@pn/protocol';

async function travel(query: URLSearchParams): Promise<string> {
  const url = `${query.get('server')}/v1/maps/town`;
  const file = new Uint8Array(await (await fetch(url)).arrayBuffer());
  const map = decodePublicMap(file);
  const { graph, junctions, stateAt } = map;
  const junction = (end: string) => junctions.findIndex(({ id }) => id === query.get(end));

  const socket = new WebSocket(`${url.replace(/^http/, 'ws')}/trip`);
  const trip = await openTrip(socketTransport(socket), { graph, hash: fingerprint(file) });
  const start = stateAt[junction('from')];
  const destination = junction('to');
  const [{ arrived, exits }] = (await trip.run({ start, destination })).stretches;

  // This server has no private speeds, so the public map gives the same answer.
  const fastest = routesTo(graph, weighExits(map).weights, destination)(start);
  return `${arrived ? 'arrived' : 'lost'} by ${`${exits}` === `${fastest}` ? 'the fastest' : 'another'} route`;
}

const outcome = await travel(new URLSearchParams(location.search)).catch(String);
document.querySelector('output')?.append(outcome);
