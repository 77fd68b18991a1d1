import type { Step } from '@pn/guidance';
import { testDrives } from './drawing.js';

const picture = `
  g                                       f
  a           b               c           d
  h                                       e`;
const motorway = 'highway=motorway, >';
const ramp = 'highway=motorway_link, >';

testDrives(
  'ramps merge and leave on either side, and are passed in silence',
  { picture, ways: { abcd: `${motorway}, M1`, gb: ramp, cf: ramp, ce: ramp } },
  { abcd: '', abce: 'off ramp slight right', gbcf: 'merge slight right M1, off ramp slight left' },
);

testDrives(
  'a motorway that parts is a fork, and so is a ramp',
  { picture, ways: { abc: `${motorway}, M1`, cf: `${motorway}, M1`, ce: `${motorway}, M2`, hb: ramp } },
  { abcf: 'fork slight left M1', hbce: 'merge slight left M1, fork slight right M2' },
);

testDrives(
  'a ramp that parts is a fork even if one side goes straight on',
  { picture, ways: { ab: 'Oak', bcd: ramp, ce: ramp } },
  { abcd: 'on ramp straight, fork slight left', abce: 'on ramp straight, fork slight right' },
);

const signsOf = (steps: readonly Step[]): string =>
  steps
    .map(({ exits, destinations, pronunciation }) =>
      [exits, destinations, pronunciation].filter(Boolean).join(' '),
    )
    .join('|');

testDrives(
  "an exit has its ramp's number, or else its junction's, and its signs",
  {
    picture,
    ways: {
      abcd: motorway,
      c: 'highway=motorway_junction, ref=7',
      cf: `${ramp}, junction:ref=7A;7B`,
      ce: `${ramp}, destination=Ulm;Bonn, destination:ref=B 9`,
    },
  },
  { abcf: '|7A; 7B|7A; 7B', abce: '|7 B 9: Ulm, Bonn|B 9: Ulm, Bonn', abcd: '|' },
  signsOf,
);

testDrives(
  'a sign faces one way, and a name may say how it is spoken',
  {
    picture,
    ways: {
      ab: 'Oak, destination:forward=Ulm, destination:backward=Bonn',
      bc: 'Elm, destination=Kiel, name:pronunciation=ɛlm',
    },
  },
  { abc: 'Ulm|ɛlm|ɛlm', cba: 'ɛlm|Bonn|Bonn' },
  signsOf,
);
