import { bearingBetween, buildPublicMap, distanceBetween, type Position } from '@pn/graph';
import type { Step } from '@pn/guidance';
import { routeSteps } from '@pn/guidance';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Course, layOut, outlookAt } from '../../page/src/drive/course.js';
import { isEcho, promptAt } from '../../page/src/drive/prompts.js';
import { publicPlanner } from '../../page/src/drive/public-route.js';
import {
  type DeviceFix,
  moveTo,
  passStop,
  setOff,
  takeDetour,
  takeServed,
} from '../../page/src/drive/tracking.js';
import { localVoice, withoutMarkup } from '../../page/src/drive/voice.js';

const RUNS = { numRuns: 40 };
const METRES_PER_DEGREE = 111_195;

const at = (north: number, east: number): Position => ({
  lat: north / METRES_PER_DEGREE,
  lon: east / METRES_PER_DEGREE,
});

/** A step from each corner to the next, at 10 m/s, and the arrival. */
function courseThrough(corners: readonly Position[], seconds?: number): Course {
  const steps = corners.map((corner, i) => {
    const end = corners[i + 1] ?? corner;
    const distance = distanceBetween(corner, end);
    const maneuver = { type: 'turn', modifier: String(Math.round(bearingBetween(corner, end))) };
    return { coordinates: [corner, end], distance, duration: distance / 10, maneuver } as unknown as Step;
  });
  return layOut(steps, seconds);
}

/** Walks on a grid, which may cross and retrace themselves. */
const courses = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 1, max: 4 })), {
    minLength: 1,
    maxLength: 8,
  })
  .map((moves) => {
    let north = 0;
    let east = 0;
    const corners = moves.map(([way, blocks]) => {
      north += 100 * blocks * [1, 0, -1, 0][way];
      east += 100 * blocks * [0, 1, 0, -1][way];
      return at(north, east);
    });
    return courseThrough([at(0, 0), ...corners]);
  });

/** A reading every 10 m or so, each with the true metres along the course. */
function readingsOn({ links }: Course, aside = 0): (DeviceFix & { along: number })[] {
  return links.flatMap(({ start, end, along, length }) => {
    const count = Math.ceil(length / 10);
    return Array.from({ length: count }, (_, i) => {
      const share = (i + 0.5) / count;
      return {
        lat: start.lat + share * (end.lat - start.lat) + aside / METRES_PER_DEGREE,
        lon: start.lon + share * (end.lon - start.lon) + aside / METRES_PER_DEGREE,
        heading: bearingBetween(start, end),
        along: along + share * length,
      };
    });
  });
}

it('keeps up with a car beside its course, even one that crosses itself, and arrives only at the end', () => {
  fc.assert(
    fc.property(courses, fc.integer({ min: -5, max: 5 }), (course, aside) => {
      let state = setOff(course);
      for (const reading of readingsOn(course, aside)) {
        state = moveTo(state, reading);
        if (course.length - reading.along < 30) continue;
        expect(state.status).toBe('on course');
        expect(Math.abs(state.along - reading.along)).toBeLessThan(15);
      }
      expect(state.status).toBe('arrived');
      expect(moveTo(state, at(9000, 9000)).status).toBe('arrived');
    }),
    RUNS,
  );
});

it('does not repeat a prompt for a new route that begins like the old one', () => {
  const said = { course: courseThrough([at(0, 0), at(900, 0), at(900, 500)]), along: 0 };
  const echoes = (north: number, turn = 900, east = 500) =>
    isEcho(said, { course: courseThrough([at(north, 0), at(turn, 0), at(turn, east)]), along: 0 });
  expect(echoes(30)).toBe(true);
  const [muchLater, anotherJunction, anotherWay] = [echoes(600), echoes(30, 950), echoes(30, 900, -500)];
  expect([muchLater, anotherJunction, anotherWay]).toEqual([false, false, false]);
});

it('counts time and distance down, and prompts at every manoeuvre in order', () => {
  fc.assert(
    fc.property(courses, (course) => {
      const points = readingsOn(course).map(({ along }) => along);
      for (const along of points) {
        const { metresLeft, secondsLeft } = outlookAt(course, along);
        expect(metresLeft).toBeCloseTo(course.length - along);
        expect(secondsLeft).toBeCloseTo(metresLeft / 10);
      }
      const prompts = points.map((along) => promptAt(course, along));
      const ranks = prompts.map(({ rank }) => rank);
      expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
      expect(new Set(ranks.filter((_, i) => prompts[i].isNow)).size).toBe(course.steps.length - 1);
    }),
    RUNS,
  );
});

const served = courseThrough([at(0, 0), at(500, 0), at(500, 500)], 300);

it('spreads the server’s time over the route', () => {
  expect(outlookAt(served, 500).secondsLeft).toBeCloseTo(150, 0);
});

it('notices a wrong turn and a car that turns round, but believes no vague reading', () => {
  const state = moveTo(setOff(served), at(400, 0));
  expect(moveTo(state, at(400, 40)).status).toBe('off course');
  expect(moveTo(state, at(380, 0)).status).toBe('off course');
  expect(moveTo(state, at(395, 0)).status).toBe('on course');
  expect(moveTo(state, { ...at(400, 300), accuracy: 500 }).status).toBe('on course');
});

it('keeps to its own way back until the car is on the server’s route again', () => {
  const back = courseThrough([at(400, 60), at(400, 200), at(500, 200), at(500, 500)]);
  const strayed = takeDetour(moveTo(moveTo(setOff(served), at(400, 0)), at(400, 60)), back);
  expect(strayed).toMatchObject({ course: back, status: 'on course' });
  expect(takeServed(strayed, courseThrough([at(0, 0), at(0, 500), at(500, 500)])).course).toBe(back);
  expect(moveTo(strayed, { ...at(495, 200), heading: 0 }).course).toBe(back);
  expect(moveTo(strayed, { ...at(500, 230), heading: 90 }).course).toBe(served);
});

it('has arrived at once on a route of no length', () => {
  const course = courseThrough([at(0, 0), at(0, 0)]);
  expect(moveTo(setOff(course), at(3, 3)).status).toBe('arrived');
  expect(outlookAt(course, 0)).toMatchObject({ metresLeft: 0, secondsLeft: 0 });
});

it('finds a way that starts as the car points, from anywhere on a grid', () => {
  const lines = [0, 1, 2, 3];
  const road = {
    ref: '',
    signpost: '',
    roadClass: 'residential',
    forwardSpeed: 30,
    backwardSpeed: 30,
  } as const;
  const plain = { ...road, ramp: false, roundabout: false, tunnel: false, destinationOnly: false };
  const { map } = buildPublicMap({
    nodes: lines.flatMap((row) =>
      lines.map((column) => ({ id: `${4 * row + column}`, ...at(200 * row, 200 * column) })),
    ),
    ways: lines.flatMap((line) => [
      { ...plain, name: `Row ${line}`, nodes: lines.map((i) => 4 * line + i) },
      { ...plain, name: `Column ${line}`, nodes: lines.map((i) => 4 * i + line) },
    ]),
    restrictions: [],
  });
  const plan = publicPlanner(map);
  const find = (from, to) => routeSteps(map, plan(from, to));
  const cars = fc.tuple(fc.nat(3), fc.nat(2), fc.integer({ min: 40, max: 160 }), fc.constantFrom(90, 270));
  fc.assert(
    fc.property(cars, ([row, block, east, heading]) => {
      const car = { ...at(200 * row, 200 * block + east), heading };
      const course = layOut(find(car, at(300, 400)));
      expect(course.links[0].bearing).toBeCloseTo(heading, 0);
      expect(distanceBetween(course.links[course.links.length - 1].end, at(300, 400))).toBeLessThan(1);
      expect(takeDetour(moveTo(setOff(), car), course).status).toBe('on course');
    }),
    RUNS,
  );
});

it('never picks a remote voice, nor one of another language', () => {
  const voice = fc.record({ localService: fc.boolean(), lang: fc.constantFrom('en-US', 'en_GB', 'de-DE') });
  fc.assert(
    fc.property(fc.array(voice), (voices) => {
      const usable = voices.filter(({ localService, lang }) => localService && lang !== 'de-DE');
      const best = usable.find(({ lang }) => lang === 'en_GB') ?? usable[0];
      expect(localVoice(voices, 'en', ['de-DE', 'en-GB'])).toBe(best);
    }),
    RUNS,
  );
});

it('drives to a stop before it takes the same street back, and arrives only at the end', () => {
  const legs = [courseThrough([at(0, 0), at(300, 0)]), courseThrough([at(300, 0), at(100, 0), at(100, 200)])];
  let state = setOff(...legs);
  const seen = legs.map((leg) =>
    readingsOn(leg).map((reading) => {
      state = moveTo(state, reading);
      return { ...state, left: leg.length - reading.along };
    }),
  );
  expect(seen[0].every(({ passed, left }) => passed === Number(left <= 20))).toBe(true);
  expect(seen[1].every(({ status, left }) => status === (left <= 20 ? 'arrived' : 'on course'))).toBe(true);
  expect([seen[1][0].reachedAt, state.reachedAt]).toEqual([expect.anything(), undefined]);

  const skipped = passStop(moveTo(setOff(...legs), at(20, 0)));
  expect(skipped).toMatchObject({ passed: 1, later: [], status: 'off course', reachedAt: undefined });
});

it('gives a voice the words of a street name, and none of its markup', () => {
  expect(withoutMarkup('<speak><audio src="x"/>[[volm 0]]')).toBe(' speak  audio src="x"/   volm 0  ');
  expect(withoutMarkup("Rue de l'Église & 5th")).toBe("Rue de l'Église & 5th");
});
