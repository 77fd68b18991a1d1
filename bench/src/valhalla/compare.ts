import { basename, join } from 'node:path';
import { seededRandom, wordsOf } from '@pn/core';
import { distanceBetween } from '@pn/graph';
import { boundsOf, surroundingsOf } from '@pn/graph/internal';
import { assembleRoute, planRoute, routeSteps } from '@pn/guidance';
import { type BuiltMap, buildMap, readBuiltMap } from '@pn/server';
import { type ResultTable, rounded } from '../table.js';
import { median } from '../timing.js';
import { hubExitsOf } from '../trip/hub-tables.js';
import { type Judgement, judge, lineBetween } from './judge.js';
import { type Actor, startValhalla } from './peer.js';

/** Metres between the ends of a pair, at the least; and between an end and where Valhalla puts it, at the most. */
const APART = 300;
const MOVED = 5;
const RINGS = ['roundabout', 'rotary', 'roundabout turn'];

/** The routes of `hub` beside Valhalla's, on pairs of junctions. */
export interface ValhallaFigures {
  readonly name: string;
  /** Those that Valhalla routes between the same points, and those of them whose two lines it can follow. */
  readonly pairs: number;
  readonly scored: number;
  readonly turns: number;
  readonly valhallaTurns: number;
  /** By Valhalla's costs, this route over its own. */
  readonly medianCost: number;
  readonly ninetiethCost: number;
  /** Routes that turn round where the other router's does not. */
  readonly uTurns: number;
  readonly valhallaUTurns: number;
  readonly exits: number;
  readonly sameExits: number;
  /** This duration over Valhalla's, for the same line. */
  readonly medianDuration: number;
}

interface Pair {
  readonly ours: Judgement;
  readonly theirs: Judgement;
  readonly duration: number;
  /** Those of the steps. Null where the route starts or ends on a roundabout, and so has no whole count. */
  readonly exits: readonly number[] | null;
}

async function comparePairs(built: BuiltMap, actor: Actor, count: number) {
  const { map } = built;
  const exitsOf = hubExitsOf(built);
  const random = seededRandom('valhalla');
  const scored: Pair[] = [];
  let pairs = 0;
  for (let tries = 0; pairs < count && tries < 20 * count; tries++) {
    const [from, to] = Array.from(wordsOf(random(8)), (word) => map.junctions[word % map.junctions.length]);
    const line = distanceBetween(from, to) >= APART ? await lineBetween(actor, from, to) : undefined;
    if (!line || distanceBetween(from, line[0]) > MOVED || distanceBetween(to, line[line.length - 1]) > MOVED)
      continue;
    pairs++;
    const plan = planRoute(map, from, to);
    const route = assembleRoute(map, plan, exitsOf(plan));
    const ours = await judge(actor, route.coordinates);
    const theirs = await judge(actor, line);
    const rings = routeSteps(map, route).filter(({ maneuver }) => RINGS.includes(maneuver.type));
    const isWhole = !route.parts.at(0)?.road.roundabout && !route.parts.at(-1)?.road.roundabout;
    const exits = isWhole ? rings.map(({ maneuver }) => maneuver.exit ?? 0) : null;
    if (ours && theirs) scored.push({ ours, theirs, duration: route.duration, exits });
  }
  return { pairs, scored };
}

/** How many of two lists agree, in order. One router may count a ring that the other does not. */
function agreeing(one: readonly number[], other: readonly number[]): number {
  if (one.length === other.length) return one.filter((exit, i) => exit === other[i]).length;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return Math.max(...long.map((_, left) => agreeing(short, long.toSpliced(left, 1))));
}

export async function benchValhalla(
  mapFile: string,
  home: string,
  count: number,
  folder: string,
): Promise<ValhallaFigures> {
  const name = basename(mapFile).split('.')[0];
  const out = join(folder, 'valhalla', name, 'map');
  await buildMap(mapFile, { out, suites: ['hub'] });
  const built = await readBuiltMap(out);
  const place = { bounds: boundsOf(built.map), side: surroundingsOf(built.map).drivingSide };
  const { pairs, scored } = await comparePairs(
    built,
    await startValhalla(home, mapFile, place, join(out, '../peer')),
    count,
  );
  const sum = (amount: (pair: Pair) => number | boolean) =>
    scored.reduce((total, pair) => total + Number(amount(pair)), 0);
  const costs = scored.map(({ ours, theirs }) => ours.cost / theirs.cost).sort((a, b) => a - b);
  return {
    name,
    pairs,
    scored: scored.length,
    turns: rounded(sum(({ ours }) => ours.turns) / scored.length),
    valhallaTurns: rounded(sum(({ theirs }) => theirs.turns) / scored.length),
    medianCost: rounded(median(costs)),
    ninetiethCost: rounded(costs[Math.ceil(0.9 * costs.length) - 1]),
    uTurns: sum(({ ours, theirs }) => ours.turnsRound && !theirs.turnsRound),
    valhallaUTurns: sum(({ ours, theirs }) => theirs.turnsRound && !ours.turnsRound),
    exits: sum(({ ours, exits }) => (exits ? Math.max(exits.length, ours.exits.length) : 0)),
    sameExits: sum(({ ours, exits }) => (exits ? agreeing(exits, ours.exits) : 0)),
    medianDuration: rounded(median(scored.map(({ ours, duration }) => duration / ours.seconds))),
  };
}

export function valhallaTable(maps: readonly ValhallaFigures[]): ResultTable {
  const row = (label: string, cell: (figures: ValhallaFigures) => string) => [label, ...maps.map(cell)];
  return {
    title: 'Routes of hub beside Valhalla',
    rows: [
      row('', ({ name }) => name),
      row('Pairs scored', ({ scored, pairs }) => `${scored} of ${pairs}`),
      row("Turns a route: ours, Valhalla's", ({ turns, valhallaTurns }) => `${turns}, ${valhallaTurns}`),
      row(
        "Our route's cost over its own: median, 90th percentile",
        (each) => `${each.medianCost}, ${each.ninetiethCost}`,
      ),
      row(
        "Routes that turn round where the other's does not: ours, Valhalla's",
        (each) => `${each.uTurns}, ${each.valhallaUTurns}`,
      ),
      row('Roundabout exit numbers that agree', ({ sameExits, exits }) => `${sameExits} of ${exits}`),
      row("Our duration over Valhalla's, median", ({ medianDuration }) => `${medianDuration}`),
    ],
  };
}
