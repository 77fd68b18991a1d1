// Valhalla follows a line on its own graph, and both routers' lines are counted from what it reports.

import codec from '@googlemaps/polyline-codec';
import { distanceBetween, type Position } from '@pn/graph';
import type { Actor } from './peer.js';

/** A turn is this many degrees at a junction. A U-turn is this many, within this many metres. */
const TURN = 45;
const U_TURN = { degrees: 150, metres: 35 };
/** In kilometres. The tracer may add as little as this of a street that only touches an end. */
const SLIVER = 0.002;

interface Edge {
  /** In kilometres. */
  readonly length: number;
  readonly begin_heading: number;
  readonly end_heading: number;
  readonly roundabout: boolean;
  readonly end_node: { readonly intersecting_edges?: readonly { readonly driveability?: string }[] };
}

interface ValhallaAnswer {
  readonly trip: {
    readonly summary: { readonly cost: number; readonly time: number; readonly length: number };
    readonly legs: readonly {
      readonly shape: string;
      readonly maneuvers: readonly { readonly roundabout_exit_count?: number }[];
    }[];
  };
}

/** What Valhalla makes of one line. */
export interface Judgement {
  readonly cost: number;
  readonly seconds: number;
  readonly turns: number;
  readonly turnsRound: boolean;
  /** The exit taken at each roundabout, in order. */
  readonly exits: readonly number[];
}

const degreesBetween = (from: Edge, onto: Edge): number =>
  Math.abs(((onto.begin_heading - from.end_heading + 540) % 360) - 180);

/** Whether the turn after edge i is a choice, off any roundabout. */
const isJunction = (edges: readonly Edge[], i: number): boolean =>
  !edges[i].roundabout &&
  !edges[i + 1].roundabout &&
  (edges[i].end_node.intersecting_edges ?? []).some(({ driveability }) => driveability);

function turnsRoundFrom(edges: readonly Edge[], first: number): boolean {
  let metres = 0;
  for (let next = first + 1; next < edges.length && metres <= U_TURN.metres; next++) {
    const degrees = degreesBetween(edges[first], edges[next]);
    const isChosen = isJunction(edges, first) && isJunction(edges, next - 1);
    if (isChosen ? degrees >= U_TURN.degrees : next === first + 1 && degrees === 180) return true;
    metres += 1000 * edges[next].length;
  }
  return false;
}

/** Moves both ends a tenth of a link inwards, so that neither lies on a junction. */
function drawnIn(line: readonly Position[]): Position[] {
  const towards = (end: Position, next: Position) => ({
    lat: end.lat + (next.lat - end.lat) / 10,
    lon: end.lon + (next.lon - end.lon) / 10,
  });
  return [
    towards(line[0], line[1]),
    ...line.slice(1, -1),
    towards(line[line.length - 1], line[line.length - 2]),
  ];
}

/** Undefined if Valhalla cannot drive that line. */
export async function judge(actor: Actor, drawn: readonly Position[]): Promise<Judgement | undefined> {
  const line = drawn.filter((point, i) => i === 0 || distanceBetween(drawn[i - 1], point) > 0.1);
  if (line.length < 2) return undefined;
  const request = { costing: 'auto', shape: drawnIn(line), shape_match: 'edge_walk' };
  const answers = await Promise.all([actor.traceRoute(request), actor.traceAttributes(request)]).catch(
    () => undefined,
  );
  if (!answers) return undefined;
  const [{ trip }, traced] = answers as [ValhallaAnswer, { edges: Edge[] }];
  const edges = traced.edges.filter(({ length }, i, all) => length > SLIVER || (i > 0 && i < all.length - 1));
  const corners = [...edges.keys()].slice(0, -1);
  return {
    cost: trip.summary.cost,
    seconds: trip.summary.time,
    turns: corners.filter((i) => isJunction(edges, i) && degreesBetween(edges[i], edges[i + 1]) >= TURN)
      .length,
    turnsRound: corners.some((i) => turnsRoundFrom(edges, i)),
    exits: trip.legs[0].maneuvers.flatMap(({ roundabout_exit_count }) => roundabout_exit_count || []),
  };
}

/** The line of Valhalla's own route, if it has one. */
export async function lineBetween(
  actor: Actor,
  from: Position,
  to: Position,
): Promise<Position[] | undefined> {
  const locations = [from, to].map(({ lat, lon }) => ({ lat, lon }));
  const answer = (await actor.route({ costing: 'auto', locations }).catch(() => undefined)) as
    | ValhallaAnswer
    | undefined;
  return answer && codec.decode(answer.trip.legs[0].shape, 6).map(([lat, lon]) => ({ lat, lon }));
}
