import codec from '@googlemaps/polyline-codec';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { Refusal } from '../../dist/ui/failure.js';
import { readRequest } from '../../dist/ui/osrm/request.js';
import { createRig, rawGet } from './rig.js';
import { JUNCTIONS, Town } from './town.js';

const town = new Town();
const north = new Town(49);
const rig = await createRig();
const server = await rig.server({ town, north });
const { url, witness } = await rig.ui(server);
beforeEach(() => {
  witness.names = { town: 'town' };
  witness.tamper = (frame) => frame;
});

const ask = async (path: string, service = url) => JSON.parse((await rawGet(service, path)).body);
const FULL = '?overview=full&geometries=geojson';
const swapped = (line: number[][]) => line.map(([first, second]) => [second, first]);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
/** The legs on which the cost of turns, which `town.fastest` leaves out, changes the route. */
const DECIDED_BY_TURNS = ['1 11', '4 8', '4 11', '9 14'];

/** Whether a stop lies in the box that the two ends span. */
const isOnTheWay = (nodes: number[]) =>
  [0, 1].every((axis) => {
    const [from, stop, to] = nodes.map((node) => town.at(node)[axis]);
    return (stop - from) * (to - stop) >= 0;
  });

describe("OSRM's route service", () => {
  it('gives the fastest route through any waypoints, in trips that all look alike', async () => {
    // Its own service, so that no later test finds its journey kept.
    const { url, witness } = await rig.ui(server);
    witness.names = { town: 'town' };
    const journeys = fc.array(fc.constantFrom(...JUNCTIONS), { minLength: 2, maxLength: 3 });
    const property = fc.asyncProperty(journeys, async (nodes) => {
      fc.pre(nodes.every((from, i) => !DECIDED_BY_TURNS.includes(`${from} ${nodes[i + 1]}`)));
      const { routes, waypoints } = await ask(`${town.path(nodes)}${FULL}&steps=true`, url);
      const legs = routes[0].legs.map((leg) =>
        town.nodesOn(leg.steps.flatMap((step) => step.geometry.coordinates)),
      );
      const fastest = nodes.slice(1).map((to, index) => town.fastest(nodes[index], to));
      if (nodes.length === 2 || isOnTheWay(nodes) || String(legs) === String(fastest))
        expect(legs).toEqual(fastest);
      else {
        // Where the way on is the way back at the public speeds, the route comes to the stop by another street.
        expect(legs.map((leg) => [leg[0], leg.at(-1)])).toEqual([nodes.slice(0, 2), nodes.slice(1)]);
        expect(legs.flat()).not.toContain(-1);
      }
      expect(waypoints.map(({ location }) => location)).toEqual(nodes.map((node) => town.at(node)));
    });
    await fc.assert(property, { numRuns: 6, examples: [[[5, 5]], [[1, 5, 14]], [[1, 8, 1]]] });
    await vi.waitUntil(() => witness.trips.every(({ state }) => state === 'over'), 20_000);
    expect(new Set(witness.trips.map(({ frames }) => frames.join())).size).toBe(1);
  });

  it('writes one journey in every form, however it is asked for, with no further trip', async () => {
    const before = witness.trips.length;
    const path = town.path([1, 14]);
    const fastest = town.fastest(1, 14);
    const [plain, full] = await Promise.all([ask(path), ask(`${path}.json${FULL}`)]);
    expect(town.nodesOn(full.routes[0].geometry.coordinates)).toEqual(fastest);
    expect(plain.routes[0]).toMatchObject({ geometry: expect.any(String), legs: [{ steps: [] }] });
    expect(plain.waypoints[0]).toMatchObject({
      name: expect.stringMatching(/^(Row 0|Column 1)$/),
      distance: 0,
    });

    const six = await ask(`${path}?overview=full&geometries=polyline6`);
    expect(town.nodesOn(swapped(codec.decode(six.routes[0].geometry, 6)))).toEqual(fastest);
    const bare = await ask(`${path}?overview=false&skip_waypoints=true`);
    expect([bare.routes[0].geometry, bare.waypoints]).toEqual([undefined, undefined]);
    expect((await ask(`${path}?generate_hints=false`)).waypoints[0]).not.toHaveProperty('hint');

    const polyline = encodeURIComponent(codec.encode(swapped([town.at(1), town.at(14)])));
    const unused =
      'alternatives=true&hints=;&bearings=;&approaches=unrestricted;&continue_straight=false&snapping=any';
    for (const same of [
      `${path}?&${unused}`,
      `/route/v1/driving/polyline(${polyline})`,
      path.replace(';', '%3B'),
    ]) {
      expect(await ask(same)).toEqual(plain);
    }
    expect(witness.trips).toHaveLength(before + 1);
  });

  it('joins legs at coordinates that are no waypoints, and annotates each segment', async () => {
    const { routes, waypoints } = await ask(
      `${town.path([2, 9, 7])}${FULL}&steps=true&waypoints=0;2&annotations=true`,
    );
    const [{ legs, geometry, distance, duration }] = routes;
    const nodes = [...town.fastest(2, 9), ...town.fastest(9, 7).slice(1)];
    expect([legs.length, waypoints.length]).toEqual([1, 2]);
    const { steps, annotation } = legs[0];
    expect(steps.map((step) => step.maneuver.type).filter((type) => /depart|arrive/.test(type))).toHaveLength(
      2,
    );
    expect(town.nodesOn(geometry.coordinates)).toEqual(nodes);
    expect(annotation.nodes).toEqual(nodes.map((node) => node + 1));
    expect(annotation.speed).toHaveLength(geometry.coordinates.length - 1);
    expect(sum(annotation.distance)).toBeCloseTo(distance, 0);
    expect(sum(annotation.duration)).toBeCloseTo(duration, 0);
  });

  it('keeps to bearings, and goes on from a stop the way that it came unless told otherwise', async () => {
    const middle = (one, other) => town.at(one).map((degrees, axis) => (degrees + town.at(other)[axis]) / 2);
    const headings = async (places, query) => {
      const { routes } = await ask(`/route/v1/driving/${places.join(';')}?steps=true&${query}`);
      return routes[0].legs.flatMap(({ steps }) => [
        steps[0].maneuver.bearing_after,
        steps.at(-1).maneuver.bearing_before,
      ]);
    };
    expect(await headings([middle(5, 6), middle(9, 10)], 'bearings=270,20;270,20')).toEqual([270, 270]);
    const thereAndBack = [town.at(5), middle(5, 6), town.at(5)];
    const [, arriving, leaving] = await headings(thereAndBack, 'continue_straight=default');
    expect(leaving).toBe(arriving);
    expect(await headings(thereAndBack, 'continue_straight=false')).toEqual([90, 90, 270, 270]);
  });

  const pair = town.path([1, 14]);
  it.each([
    ['/route/v1/driving', 'InvalidUrl'],
    ['/route/v1/driving/11,48;%zz', 'InvalidUrl'],
    [`${pair}/more`, 'InvalidUrl'],
    [pair.replace('route', 'table'), 'InvalidService'],
    [pair.replace('v1', 'v2'), 'InvalidVersion'],
    ['/route/v1/driving/11,48;11', 'InvalidQuery'],
    ['/route/v1/driving/11,48;NaN,48', 'InvalidQuery'],
    ['/route/v1/driving/polyline(_p~iF)', 'InvalidQuery'],
    [`${pair}.flatbuffers`, 'InvalidQuery'],
    [`${pair}?steps=yes`, 'InvalidQuery'],
    [`${pair}?geometries=wkt`, 'InvalidQuery'],
    [`${pair}?constructor=1`, 'InvalidQuery'],
    [town.path([1]), 'InvalidOptions'],
    [`${pair}?hints=;;`, 'InvalidOptions'],
    [`${pair}?bearings=400,10;`, 'InvalidOptions'],
    [`${pair}?waypoints=0;2`, 'InvalidOptions'],
    [`${pair}?waypoints=1;0`, 'InvalidValue'],
    [`${pair}?exclude=toll`, 'InvalidValue'],
    ['/route/v1/driving/11,48;11,91', 'InvalidValue'],
    [`${pair}?alternatives=4`, 'TooBig'],
    [town.path(JUNCTIONS), 'TooBig'],
    [`${pair};48,11`, 'NoSegment'],
    [`${pair}?bearings=45,10;`, 'NoSegment'],
    [`${pair};11,47.999?radiuses=;unlimited;100`, 'NoSegment'],
  ])('refuses %s as %s, before any trip', async (path, code) => {
    const before = witness.trips.length;
    const { status, body } = await rawGet(url, path);
    expect([status, JSON.parse(body)]).toEqual([400, { code, message: expect.not.stringMatching(/11|48/) }]);
    expect(witness.trips).toHaveLength(before);
  });

  it('takes up a changed map, and lets the profile choose among several', async () => {
    expect((await ask(north.path([1, 14]))).code).toBe('NoSegment');
    witness.names = { other: 'town', town: 'north' };
    expect(await ask(north.path([1, 14]))).toEqual({
      code: 'InvalidValue',
      message: expect.stringContaining('other, town'),
    });
    const { routes } = await ask(north.path([1, 14], 'town') + FULL);
    expect(north.nodesOn(routes[0].geometry.coordinates)).toEqual(north.fastest(1, 14));
  });
});

describe('a journey', () => {
  const framesOfWholeTrip = async () => {
    await ask(town.path([1, 14]));
    return witness.trips[0].frames;
  };

  it('runs to its end after the front end hangs up', async () => {
    const whole = await framesOfWholeTrip();
    const before = witness.trips.length;
    const leave = new AbortController();
    witness.tamper = (frame) => {
      leave.abort();
      return frame;
    };
    await expect(fetch(url + town.path([4, 11, 13]), { signal: leave.signal })).rejects.toThrow('aborted');
    await vi.waitUntil(() => witness.trips[before + 1]?.state === 'over', 60_000);
    expect((await ask(town.path([4, 11, 13]))).code).toBe('Ok');
    expect(witness.trips.slice(before).map(({ frames }) => frames)).toEqual([whole, whole]);
  });

  it('is not tried again when the connection is lost', async () => {
    const before = witness.trips.length;
    witness.tamper = () => undefined;
    expect((await rawGet(url, town.path([8, 7]))).status).toBe(502);
    expect(witness.trips).toHaveLength(before + 1);
  });

  it('is not tried again when the answers lead nowhere, even if the front end asks again', async () => {
    const before = witness.trips.length;
    const RECORDS = 13;
    witness.tamper = (frame) =>
      frame[0] === RECORDS ? Buffer.concat([frame.subarray(0, 1), Buffer.alloc(frame.length - 1)]) : frame;
    for (const _ of [1, 2]) expect((await ask(town.path([2, 13]))).code).toBe('NoRoute');
    expect(witness.trips).toHaveLength(before + 1);
  });
});

describe('reading a request', () => {
  const degrees = (most: number) =>
    fc.integer({ min: -most * 1e6, max: most * 1e6 }).map((micro) => micro / 1e6);
  const places = fc.array(fc.record({ lat: degrees(90), lon: degrees(180) }), {
    minLength: 2,
    maxLength: 10,
  });

  it('finds the same places in a list and in a polyline, escaped or not', () => {
    const property = fc.property(places, fc.constantFrom('', '.json', '?steps=true'), (positions, ending) => {
      const polyline = codec.encode(
        positions.map(({ lat, lon }) => [lat, lon]),
        6,
      );
      const list = positions.map(({ lat, lon }) => `${lon},${lat}`).join(';');
      for (const written of [list, `polyline6(${polyline})`].flatMap((one) => [
        one,
        encodeURIComponent(one),
      ])) {
        expect(readRequest(`/route/v1/car/${written}${ending}`).question.positions).toEqual(positions);
      }
    });
    fc.assert(property);
  });

  it('meets any text with a question or a refusal', () => {
    const starts = fc.constantFrom(
      '/route/',
      '/route/v1/car/',
      '/route/v1/car/polyline(',
      '/route/v1/car/1,2;3,4?radiuses=',
    );
    const property = fc.property(starts, fc.string(), (start, rest) => {
      let outcome: unknown;
      try {
        outcome = readRequest(start + rest).question.positions.length;
      } catch (error) {
        outcome = error;
      }
      expect(outcome instanceof Refusal || Number(outcome) >= 2).toBe(true);
    });
    fc.assert(property, { numRuns: 1000 });
  });
});
