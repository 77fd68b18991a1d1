// A virtual clock cannot tell how much is done between two readings, so these count the client's work itself.
import { seededRandom } from '@pn/core';
import { ringPir } from '@pn/pir';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hubCircuit } from '../../dist/hub/circuit.js';
import { HubDerivations } from '../../dist/hub/derivations.js';
import { indexOf } from '../../dist/hub/index-file.js';
import { FRAME, virtualClock } from '../harness.js';
import { makeHubTown, runHubTrip, threeRoutes } from './town.js';

const town = await makeHubTown(1, { side: 5, coreSize: 6 });
const index = indexOf(town.tables.index, town.tripMap);
const { lengths } = index.source;
// Built now, so that its gates are not taken for a record below.
hubCircuit(index);
const byLength = town.routes.toSorted((a, b) => lengths[a.start] - lengths[b.start]);
const routes = [...threeRoutes(town), byLength[0], byLength.at(-1)];

/** Counts the reads of a typed array's elements, and of places that it does not have. */
function watched(array, tally, name) {
  const get = (target, key) => {
    if (typeof key === 'string' && /^-?\d+$|^NaN$/.test(key))
      tally(target[key] === undefined ? `${name} out of range` : name);
    return typeof target[key] === 'function' ? target[key].bind(target) : target[key];
  };
  return new Proxy(array, { get });
}

/** The client's steps in one trip, in order, each with how often it came in a row. */
async function stepsOf(ends, down?) {
  const steps = [];
  const tally = (step) => {
    if (steps.at(-1)?.[0] === step) steps.at(-1)[1]++;
    else steps.push([step, 1]);
  };
  const pir = {
    ...ringPir,
    createClient(...given) {
      const client = ringPir.createClient(...given);
      const query = (shape, index) => {
        const made = client.query(shape, index);
        tally(`query ${shape.recordBytes}`);
        return { ...made, decode: (answer) => tally(`decode ${answer.length}`) ?? made.decode(answer) };
      };
      return { publicKeys: client.publicKeys, query };
    },
  };
  // The end's record is the one array that is cut from a longer one.
  const { slice } = Uint32Array.prototype;
  const spies = [
    vi.spyOn(Uint32Array.prototype, 'slice').mockImplementation(function (...range) {
      const cut = slice.apply(this, range);
      return cut.length > 700 && this.length > cut.length ? watched(cut, tally, `record ${cut.length}`) : cut;
    }),
    ...['cryptUnits', 'pads'].map((name) => {
      const real = HubDerivations.prototype[name];
      return vi.spyOn(HubDerivations.prototype, name).mockImplementation(function (...given) {
        tally(`${name} ${given[0].length ?? given[0].words}`);
        return real.apply(this, given);
      });
    }),
  ];
  onTestFinished(() => vi.restoreAllMocks());
  const clock = virtualClock();
  const { sleepUntil } = clock;
  clock.sleepUntil = (time) => tally('wait') ?? sleepUntil(time);
  const graph = { ...town.graph, exits: watched([...town.graph.exits], tally, 'exits') };
  const { error } = await runHubTrip({ ...town, tripMap: { ...town.tripMap, graph } }, ends, {
    pir,
    clock,
    down,
    onClose: () => tally('hang up'),
  });
  for (const spy of spies) spy.mockRestore();
  if (error) throw error;
  return steps;
}

const spoiling = (frame) => [
  frame[0] === FRAME.circuits ? seededRandom(0)(frame.length).with(0, frame[0]) : frame,
];

test.each([
  { what: 'honest answers', down: undefined },
  { what: 'a spoilt circuit', down: spoiling },
])(
  'on $what the client takes the same steps for every end, reads nothing out of range, and hangs up before it walks',
  async ({ down }) => {
    expect(lengths[routes[3].start]).toBeLessThan(lengths[routes[4].start]);
    const all = [];
    for (const ends of routes) all.push(await stepsOf(ends, down));
    expect(all).toEqual(all.map(() => all[0]));
    const names = all[0].map(([step]) => step);
    expect(names.filter((step) => step.includes('out of range'))).toEqual([]);
    expect(names.some((step) => step.startsWith('record'))).toBe(true);
    const ending = names.slice(names.indexOf('hang up')).filter((step) => !/^(decode|cryptUnits)/.test(step));
    expect(ending.slice(0, 3)).toEqual(['hang up', 'exits', 'wait']);
  },
);
