import { type ReadSpeedsOptions, readSpeeds } from '@pn/roads';
import { clockOf } from '@pn/roads/internal';
import { expect, it } from 'vitest';
import { refusal, save } from './files.js';

const MPH = 1.609344;

async function read(text: string, options: ReadSpeedsOptions = {}) {
  const said: string[] = [];
  const hear = (line: string) => said.push(line);
  const rows = await readSpeeds(save(text), { ...options, onWarning: hear, onNote: hear });
  return { rows, said: said.join('\n') };
}

it.each<[string, number, ReadSpeedsOptions?]>([
  ['from,to,free_flow_speed,current_speed\n1,2,50,12', 12],
  ['from,to,maxspeed,referenceSpeed,speed\n1,2,50,45,12', 12],
  ['from,to,speed_limit,live\n1,2,50,12', 12],
  ['from,to,speed_mph_stddev,speed_mph_mean\n1,2,3,10', 10 * MPH],
  ['from,to,speed_mph,speed_kph\n1,2,10,16.09', 10 * MPH],
  ['start_junction_id,end_junction_id,osm_start_node_id,osm_end_node_id,speed\nab,cd,1,2,12', 12],
  [
    'from_node_id,to_node_id,from_osm_node_id,to_osm_node_id,speed\n1,2,8,9,12',
    12,
    { isSegment: (from) => from === '1' },
  ],
  ['from_lat,to_lat,from,to,speed\n48.1,48.2,1,2,12', 12],
  ['from,to,speed_am,speed_pm\n1,2,50,12', 12, { speedColumn: 'Speed PM' }],
  ['from,to,v85\n1,2,12', 12, { speedColumn: 'v85' }],
  ['1,2,50,40,12,30,20', 12, { speedColumn: '5' }],
  ['from,to,speed\n1,2,12', 12, { speedColumn: 'other', isColumnOptional: true }],
  ['from,to,speed,unit\n1,2,10,mph', 10 * MPH],
  ['from,to,speed,Speed Units\n1,2,10,m/s', 36, { speedUnit: 'mph' }],
  ['from,to,speed\n1,2,10 mph', 10 * MPH],
  ['Speeds in mph\nfrom,to,speed\n1,2,10', 10 * MPH],
  ...['speed_ms', 'speedMps', 'Speed [m/s]', 'speed_m_s', 'speed (metres per second)'].map(
    (name): [string, number] => [`from,to,${name}\n1,2,10`, 36],
  ),
  ['from,to,speed_knots\n1,2,10', 18.52],
  ['from,to,speed_km_h\n1,2,10', 10, { speedUnit: 'mph' }],
  ['from,to,speed_kmph\n1,2,10', 10],
  ['V1,V2,V3,V4\n1,2,10,7', 10],
  ['from,to,speed_mph,unit\n1,2,10,km/h', 10 * MPH, { speedUnit: 'mph' }],
  ['start,end,speed\n1,2,0', 0],
  ['from,to,value,freeflow\n1,2,12,50', 12],
  ['from,to,freeflow,congested\n1,2,50,12', 12],
  ['from,to,free_flow,live_traffic\n1,2,50,12', 12],
  ['from,to,maxspeed,observed\n1,2,50,12', 12],
  ['from,to,speed,Einheit\n1,2,10,mph', 10 * MPH],
  ['from,to,speed,limit_unit\n1,2,10,mph', 10],
  ['1,2,10', 36, { speedUnit: 'ms' }],
])('reads the live speed in its unit from %j', async (text, speed, options) => {
  expect((await read(text, options)).rows).toEqual([{ from: '1', to: '2', speed: expect.closeTo(speed) }]);
});

it('names the column that it picks, and warns if that is no live speed', async () => {
  expect((await read('from,to,free_flow_speed,current_speed\n1,2,50,12')).said).toContain('"current_speed"');
  expect((await read('from,to,free_flow_speed\n1,2,50')).said).toContain('not that of a live speed');
  expect((await read('from,to,am_peak,midday\n1,2,50,12')).said).toContain('the third, "am_peak", was read');
});

it.each<[string, RegExp, ReadSpeedsOptions?]>([
  ['from,to,speed_am,speed_pm\n1,2,50,12', /--speed-column/],
  ['from,to,free_flow_speed,speed_limit\n1,2,50,12', /--speed-column/],
  ['from,to,speed_stddev\n1,2,3', /--speed-column/],
  ['from,to,00:00,01:00\n1,2,50,12', /--speed-column/],
  ['1,2,50,40,12,30,20', /line 1: .*--speed-column/],
  ['from,to,speed\n1,2,12', /no column "sped".*"speed"/, { speedColumn: 'sped' }],
  ['from,to,speed,unit\n1,2,12,mph\n2,1,12,', /line 3: .*--speed-unit/],
  ['from,to,speed_mph,unit\n1,2,12,km/h', /line 2: .*--speed-unit/],
  ['from,to,length_m,value\n1,2,223,12', /third is "length_m".*--speed-column/],
  ['from,to,speed (m/h)\n1,2,12', /--speed-unit/],
  ['from,to,speed,unit\n1,2,12,furlongs', /line 2: .*--speed-unit/],
])('stops and names the flag for %j', async (text, message, options) => {
  expect(await refusal((path) => readSpeeds(path, options), save(text))).toMatch(message);
});

it.each(['', 'NaN', 'n/a', 'NULL', '-', '-1', '#N/A', '#DIV/0!'])(
  'skips and counts a speed of %j',
  async (cell) => {
    const { rows, said } = await read(`1,2,${cell}\n2,3,25\n3,4,${cell}`);
    expect(rows).toEqual([{ from: '2', to: '3', speed: 25 }]);
    expect(said).toContain('no speed were skipped: 2');
  },
);

it('tells a row that starts with an error value from a comment, wherever it falls', async () => {
  // These put the row on each side of the end of the first piece that is read.
  for (const padding of [0, 65_526, 65_531, 65_533, 65_535]) {
    const comment = padding > 0 ? `${'#'.padEnd(padding, '.')}\n` : '';
    const { rows, said } = await read(`${comment}#N/A,#N/A,30\n2,3,25\n# 3,4,5\n#REF!,4,25`);
    expect(rows).toHaveLength(1);
    expect(said).toContain(`skipped: 2, first on line ${padding > 0 ? 2 : 1}`);
  }
});

it.each([5, 15, 60])("picks from a week of speeds every %i minutes by the zone's clock", async (step) => {
  const week = Array.from({ length: (7 * 1440) / step }, (_, period) => period + 1);
  const { rows } = await read(`1,2,${week}`, {
    at: Date.parse('2025-06-02T06:02Z'),
    timeZone: 'Europe/Berlin',
  });
  expect(rows).toEqual([{ from: '1', to: '2', speed: (1440 + 480) / step + 1 }]);
  expect(await refusal(readSpeeds, save(`1,2,${week}\n2,1,${week.slice(1)}`))).toMatch(/line 2: .*too few/);
});

it.each([
  ['2025-06-02T12:00:00.5+0530', '2025-06-02T06:30:00.500Z'],
  ['2025-01-02 12:00', '2025-01-02T17:00:00Z'],
  ['6/14/2021 3:54:11 PM', '2021-06-14T19:54:11Z'],
  ['1748865600', '2025-06-02T12:00:00Z'],
  ['1/2/2021 12:00', undefined],
  ['2025-02-30T12:00Z', undefined],
])('reads the time %s in New York', (text, instant) => {
  expect(clockOf('America/New_York').parse(text)).toBe(instant && Date.parse(instant));
});
