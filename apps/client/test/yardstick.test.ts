import { buildPublicMap } from '@pn/graph';
import { workBounds } from '@pn/guidance';
import { expect, onTestFinished, test, vi } from 'vitest';
// From the source, since the built module keeps its measurement for other tests.
import { boundsHere } from '../src/local/bounds.js';
import { measureSlowness } from '../src/local/yardstick.js';

const ROAD = {
  name: 'High Street',
  ref: '',
  signpost: '',
  roadClass: 'residential',
  forwardSpeed: 30,
  backwardSpeed: 30,
  ramp: false,
  roundabout: false,
  tunnel: false,
  destinationOnly: false,
} as const;

/** A clock on which lap n takes `lapTime(n)` milliseconds, and which shows only whole ticks. */
function clockWith(lapTime: (lap: number) => number, tick = 1e-6) {
  let time = 0;
  let lap = 0;
  return () => {
    time += lapTime(lap++);
    return tick * Math.floor(time / tick);
  };
}

test.for([1e-6, 0.1, 1, 16.7])(
  'the bounds double as a machine needs, on a clock that ticks every %s ms',
  (tick) => {
    const slowness = (lapTime: number) => measureSlowness(clockWith(() => lapTime, tick));
    expect([0.005, 0.015, 0.07, 0.3].map(slowness)).toEqual([1, 1, 4, 16]);
  },
);

test('a slow start and interruptions do not make a machine slow', () => {
  const lapTime = (lap: number) => (lap < 100 ? 0.3 : lap % 150 === 0 ? 40 : 0.01);
  expect(measureSlowness(clockWith(lapTime))).toBe(1);
});

test('a map whose dummy plan takes no time cannot hide a slow machine', () => {
  const { map } = buildPublicMap({
    nodes: [0, 1].map((i) => ({ id: `${i}`, lat: 0, lon: i / 1000 })),
    ways: [{ ...ROAD, nodes: [0, 1] }],
    restrictions: [],
  });
  const slow = vi.spyOn(performance, 'now').mockImplementation(clockWith(() => 0.3));
  onTestFinished(() => slow.mockRestore());
  const { snap, plan } = boundsHere(map, { now: () => 0, sleepUntil: async () => {} });
  expect([snap, plan]).toEqual([16 * workBounds(map).snap, 16 * workBounds(map).plan]);
});
