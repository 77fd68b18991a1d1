import type { ManeuverType, Modifier, Step } from '@pn/guidance';
import { createNarrator, LANGUAGES, matchLanguage } from '@pn/guidance/narrator';
import { expect, test } from 'vitest';

const TYPES: ManeuverType[] = [
  ...([
    'depart',
    'turn',
    'new name',
    'continue',
    'end of road',
    'fork',
    'merge',
    'on ramp',
    'off ramp',
  ] as const),
  ...(['roundabout', 'rotary', 'roundabout turn', 'exit roundabout', 'exit rotary'] as const),
  ...(['notification', 'arrive'] as const),
];
const MODIFIERS: Modifier[] = [
  'uturn',
  'straight',
  'left',
  'right',
  'slight left',
  'slight right',
  'sharp left',
  'sharp right',
];

const step = (maneuver: Partial<Step['maneuver']>, facts: Partial<Step> = {}): Step => ({
  maneuver: {
    type: 'turn',
    modifier: 'left',
    location: [0, 0],
    bearing_before: 0,
    bearing_after: 270,
    ...maneuver,
  },
  name: 'Elm',
  mode: 'driving',
  driving_side: 'right',
  distance: 1,
  duration: 1,
  coordinates: [],
  ...facts,
});

test.each([
  ['de-AT', 'de'],
  ['pt_BR.UTF-8', 'pt-BR'],
  ['pt-PT', 'pt-PT'],
  ['pt', 'pt-BR'],
  ['es_ES@euro', 'es-ES'],
  ['es-419', 'es'],
  ['zh_CN', 'zh-Hans'],
  ['nb-NO', 'no'],
  ['C', 'en'],
  ['C.UTF-8', 'en'],
  ['EN-us', 'en'],
])('%s is spoken as %s', (language, spoken) => {
  expect(createNarrator({ language }).language).toBe(spoken);
});

test('an unknown language lists the known ones, unless it is matched first', () => {
  expect(() => createNarrator({ language: 'tlh' })).toThrow(/"tlh"; choose one of ar, .*, zh-Hans$/);
  expect(createNarrator({ language: matchLanguage('tlh') }).language).toBe('en');
  expect(createNarrator({ language: 'de' }).instruction(step({}))).toBe('Links abbiegen auf Elm');
});

test('every language has words for every manoeuvre', () => {
  const signs: Partial<Step>[] = [
    {},
    { destinations: 'A 1: Ulm' },
    { exits: '3; 4' },
    { exits: '3', destinations: 'Ulm' },
  ];
  const variants: Partial<Step>[] = [
    ...signs.flatMap((sign) => [sign, { ...sign, name: '' }]),
    ...[{ ref: 'A 1' }, { rotary_name: 'Ring' }],
    ...(['ferry', 'train'] as const).flatMap((mode) => [{ mode }, { mode, name: '', destinations: 'Ulm' }]),
  ];
  const steps = TYPES.flatMap((type) =>
    MODIFIERS.flatMap((modifier, exit) => variants.map((facts) => step({ type, modifier, exit }, facts))),
  );
  for (const language of LANGUAGES) {
    const { instruction } = createNarrator({ language });
    const broken = steps.map((one) => instruction(one)).filter((text) => /^$|[{}]|undefined/.test(text));
    expect([language, ...new Set(broken)]).toEqual([language]);
  }
});

test.each(['{way_name}', 'A {modifier} {x:y} }{', "$& $1 $$ $' $`", '<b>&amp;'])(
  'the name %s comes out verbatim',
  (name) => {
    for (const language of LANGUAGES) {
      const { instruction } = createNarrator({ language });
      expect(instruction(step({}, { name }))).toContain(name);
      expect(instruction(step({}, { name, ref: '{ref}' }))).toContain(name);
    }
  },
);

test('a name cannot move the cursor of a terminal', () => {
  expect(createNarrator().instruction(step({}, { name: 'A\u001b[2J\nB' }))).toBe('Turn left onto A [2J B');
});

test('stops are numbered, and an exit too high for words is left out', () => {
  const { instruction } = createNarrator();
  const arrival = step({ type: 'arrive', modifier: undefined });
  expect(instruction(arrival, { legIndex: 0, legCount: 2 })).toBe('You have arrived at your 1st destination');
  expect(instruction(arrival, { legIndex: 1, legCount: 2 })).toBe('You have arrived at your destination');
  expect(instruction(step({ type: 'roundabout', exit: 11 }))).toBe('Enter the roundabout and exit onto Elm');
});

test('a sign is read out where it says more than the name, and a ferry is boarded only once', () => {
  const { instruction } = createNarrator();
  const signs = { destinations: 'A 1: Ulm, Bonn', exits: '3; 4' };
  expect(instruction(step({}, signs))).toBe('Turn left onto Elm');
  expect(instruction(step({ type: 'off ramp', modifier: 'slight right' }, signs))).toBe(
    'Take exit 3 towards A 1: Ulm',
  );
  expect(instruction(step({ type: 'notification' }, { mode: 'ferry' }))).toBe('Take the ferry Elm');
  expect(instruction(step({ type: 'arrive', modifier: undefined }, { mode: 'ferry' }))).toMatch(
    /^You have arrived/,
  );
});

test('distances and times are rounded as people say them', () => {
  const metric = createNarrator();
  const imperial = createNarrator({ units: 'imperial' });
  expect([0, 4.4, 87, 640, 990, 1234, 15_600].map(metric.distance).join()).toBe(
    '0 m,4 m,90 m,650 m,1 km,1.2 km,16 km',
  );
  expect([30, 152, 805, 32_187].map(imperial.distance).join()).toBe('100 ft,500 ft,0.5 mi,20 mi');
  expect([0, 59.6, 3590, 3900].map(metric.duration).join()).toBe('0 sec,1 min,1 hr,1 hr 5 min');
  expect(createNarrator({ language: 'de' }).distance(1234)).toMatch(/^1,2\skm$/);
  expect(() => metric.distance(Number.NaN)).toThrow('a distance must be a number');
});
