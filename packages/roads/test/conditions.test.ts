import { PLAIN_WAY } from '@pn/graph';
import { openTimetable } from '@pn/roads';
import { checkTimeZone } from '@pn/roads/internal';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { waysOf } from './files.js';
import { read, tagsOf } from './grid.js';
import { node, way } from './osm-writers.js';

const PORTO = { timeZone: 'Europe/Lisbon', position: { lat: 41.15, lon: -8.61 } };
const HOUR = 3_600_000;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('conditional tags', () => {
  /** Monday at 08:00, Monday at noon, and Sunday at noon. */
  const TIMES = ['2027-01-11T08:00Z', '2027-01-11T12:00Z', '2027-01-17T12:00Z'].map(Date.parse);

  /** For each direction, an x at each of those times when it is closed. */
  async function closures(tags: string): Promise<string> {
    const { forward, backward } =
      (await read([way(1, [11, 12], tagsOf(tags))])).network.ways[0].detail ?? PLAIN_WAY;
    const conditions = [forward.closedWhen, backward.closedWhen];
    const timetable = await openTimetable(conditions, PORTO);
    return conditions
      .map((when) => TIMES.map((time) => (timetable.closedAt(time).has(when) ? 'x' : '-')).join(''))
      .join(' ');
  }

  it.each([
    ['access:conditional=no @ (Mo-Fr 07:00-09:00)', 'x-- x--'],
    ['motor_vehicle:conditional=no@Mo-Fr 07:00-09:00; Su 10:00-14:00', 'x-x x-x'],
    ['vehicle:backward:conditional=delivery;psv @ Su', '--- --x'],
    ['motorcar:conditional=no @ (Mo-Su); yes @ (11:00-13:00)', 'x-- x--'],
    ['motorcar:conditional=yes @ (11:00-13:00); no @ Mo; agricultural;forestry @ Su', 'xxx xxx'],
    ['access:conditional=no @ Mo&motorcar:conditional=yes @ 11:00-13:00', 'x-- x--'],
    ['access:conditional=no @ Mo&motorcar=yes', '--- ---'],
    ['access:conditional=destination @ Mo', 'xx- xx-'],
    ['access=destination&access:conditional=destination @ Mo', '--- ---'],
    ['access:conditional=no @ (Mo AND 11:00-13:00)', '-x- -x-'],
    ['access:conditional=no @ (Mo) AND (weight>1500 kg)', 'xx- xx-'],
    ['access:conditional=no @ (Mo AND weight>7.5); no @ wet; no @ "when flashing"; no @ Su', '--x --x'],
    ['access:conditional=no @ Mo; yes @ (occupants>1); yes @ delivery', 'xx- xx-'],
    ['access:conditional=no @ (market days); no @ Su', '--x --x'],
    ['hgv:conditional=no @ Mo', '--- ---'],
    ['oneway:conditional=yes @ Mo; -1 @ Su', '--x xx-'],
    ['oneway=yes&oneway:conditional=-1 @ Su; no @ Mo', '--x ---'],
    ['oneway:conditional=yes @ Su&access:conditional=no @ 07:00-09:00', 'x-- x-x'],
  ])('make %s close as %s', async (tags, expected) => expect(await closures(tags)).toBe(expected));

  it('never open what the plain tags close', async () => {
    const { network } = await read([
      way(1, [11, 12]),
      way(2, [12, 13], tagsOf('access=no&access:conditional=yes @ Su')),
    ]);
    expect(waysOf(network)).toEqual(['11 12']);
  });

  it('close the segments on either side of a gate', async () => {
    const gate = node(12, 0.001, 0.002, tagsOf('barrier=gate&access:conditional=no @ (22:00-06:00)'));
    const { network } = await read([gate, way(1, [11, 12, 13, 14])]);
    expect(waysOf(network)).toEqual(['11 12 13', '13 14']);
    expect(network.ways.map(({ detail }) => detail?.backward.closedWhen)).toEqual(['22:00-06:00', undefined]);
  });

  it('give a timetable that works, whatever their text', async () => {
    const pieces =
      'no yes @ @ ( ) ; , AND Mo-Fr PH SH off 07:00-09:00 sunset - weight> 2 " [ ] \\ 24/7 Jan 2027'.split(
        ' ',
      );
    const anyText = fc
      .array(fc.constantFrom(...pieces), { maxLength: 10 })
      .map((parts) => `no @ ${parts.join(' ')}`);
    await fc.assert(
      fc.asyncProperty(anyText, async (text) => {
        const { network } = await read([way(1, [11, 12], { 'access:conditional': text })]);
        const timetable = await openTimetable([network.ways[0].detail?.forward.closedWhen ?? ''], PORTO);
        expect(timetable.nextChange(TIMES[0]) ?? Number.POSITIVE_INFINITY).toBeGreaterThan(TIMES[0]);
      }),
      { numRuns: 60 },
    );
  });
});

describe('a timetable', () => {
  const changes = async (condition: string, start: string, count: number, place = PORTO) => {
    const timetable = await openTimetable([condition], place);
    const found = [];
    for (
      let time = timetable.nextChange(Date.parse(start));
      time && found.length < count;
      time = timetable.nextChange(time)
    ) {
      found.push(new Date(time).toISOString().slice(5, 16));
    }
    return found;
  };

  it("agrees with the map's clocks round their changes, whatever the zone of the process", async () => {
    const zones = ['Europe/Lisbon', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'UTC'];
    const shifts = ['2027-03-14', '2027-03-28', '2027-04-03', '2027-10-02', '2027-10-31', '2027-11-07'].map(
      Date.parse,
    );
    const anyZone = fc.constantFrom(...zones);
    const anyHour = fc.constantFrom(1, 2, 3, 23);
    await fc.assert(
      fc.asyncProperty(
        anyZone,
        anyZone,
        fc.constantFrom(...shifts),
        anyHour,
        anyHour,
        async (own, timeZone, day, from, to) => {
          vi.stubEnv('TZ', own);
          const [opens, ends] = [`${from}:30`, `${to}:15`].map((time) => time.padStart(5, '0'));
          const clock = new Intl.DateTimeFormat('en-GB', { timeZone, timeStyle: 'short' });
          const isClosed = (now: string) =>
            opens < ends ? now >= opens && now < ends : now >= opens || now < ends;
          const timetable = await openTimetable([`${opens}-${ends}`], { ...PORTO, timeZone });
          const times = Array.from({ length: 96 }, (_, i) => day + (i * HOUR) / 4);
          const expected = times.map((time) => isClosed(clock.format(time)));
          expect(times.map((time) => timetable.closedAt(time).size > 0)).toEqual(expected);
          let since = day;
          for (let i = 1; i < times.length; i++) {
            if (expected[i] === expected[i - 1]) continue;
            expect(timetable.nextChange(since)).toBe(times[i]);
            since = times[i];
          }
        },
      ),
      { numRuns: 60 },
    );
  });

  it('knows the holidays of the country, and does without where it has none', async () => {
    const logged = vi.spyOn(console, 'error');
    const condition = 'Mo-Fr 07:00-09:00; PH off';
    const chad = { timeZone: 'Africa/Ndjamena', position: { lat: 12.1, lon: 15.1 } };
    // 10 June is Portugal's national day.
    expect(await changes(condition, '2027-06-09T12:00Z', 1)).toEqual(['06-11T06:00']);
    expect(await changes(condition, '2027-06-09T12:00Z', 1, chad)).toEqual(['06-10T06:00']);
    expect(await changes('Sa,Su,PH', '2027-06-09T12:00Z', 2, chad)).toEqual(['06-11T23:00', '06-13T23:00']);
    expect(logged).not.toHaveBeenCalled();
  });

  it('follows the sun at the map', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    const [sunset, sunrise] = await changes('sunset-sunrise', '2027-06-21T12:00Z', 2);
    expect(sunset).toMatch(/^06-21T20:(0[5-9]|1[0-4])/);
    expect(sunrise).toMatch(/^06-22T05:0/);
  });

  it.each(['24/7', 'Mo-Su 00:00-12:00,12:00-24:00', '2014 Jan 01-2014 Feb 01', 'nonsense', '[1', ''])(
    'finds no change in "%s"',
    async (condition) => expect(await changes(condition, '2027-01-01', 1)).toEqual([]),
  );

  it('leaves the global Date as it was', async () => {
    const before = Date;
    await changes('Su', '2027-01-01', 1);
    expect(Date).toBe(before);
  });

  it('refuses an unknown zone, and a time that is none', async () => {
    expect(checkTimeZone('Europe/Oslo')).toBe('Europe/Oslo');
    for (const name of ['Europe/Porto', ''])
      expect(() => checkTimeZone(name)).toThrow(/time zone .* is not known/);
    await expect(openTimetable([], { ...PORTO, timeZone: 'Mars' })).rejects.toThrow('"Mars"');
    const timetable = await openTimetable(['Su'], PORTO);
    for (const time of [Number.NaN, null, '1'])
      expect(() => timetable.closedAt(time)).toThrow('milliseconds since 1970');
  });
});
