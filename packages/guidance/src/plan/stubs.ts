import { oncePer } from '@pn/core/internal';
import { type PublicMap, U_TURN_PENALTY } from '@pn/graph';
import { type Spot, surroundingsOf, turnCostAt } from '@pn/graph/internal';
import { PassageCosts } from './costs.js';
import { SearchGraph, type Weights } from './search-graph.js';

/** No stub is driven through a node with more arms than this. Its turns would be the square of their number. */
export const MOST_ARMS = 16;

/** A legal turn between a stub and a street of the map. */
export interface Join {
  readonly vertex: number;
  /** Where a car that makes it leaves the map's street, or enters it. */
  readonly spot: Spot;
  readonly cost: number;
  /** The spots of all such turns between this stub and the map at that node, but for those that are far dearer. */
  readonly spots: readonly Spot[];
  /** Whether those are all the directions that the map has there. */
  readonly isUnrestricted: boolean;
}

/** The turns among a map's stubs. The vertices are the arcs of its side streets. */
export interface Stubs {
  readonly graph: SearchGraph;
  readonly weights: Weights;
  /** The arc of vertex 0. */
  readonly firstArc: number;
  readonly ontoMap: readonly Join[];
  readonly offMap: readonly Join[];
  /** Whether a car on an arc can get to the map, and whether one from the map can get onto it. */
  leadsToMap(arc: number): boolean;
  comesFromMap(arc: number): boolean;
}

export const stubsOf = oncePer((map: PublicMap): Stubs => {
  const around = surroundingsOf(map);
  const meter = new PassageCosts(map);
  const firstArc = 2 * map.streets.length;
  const vertices = new Float64Array(2 * around.streets.length - firstArc);
  const tails: number[] = [];
  const heads: number[] = [];
  const edges: number[] = [];
  const ontoMap: Join[] = [];
  const offMap: Join[] = [];
  const armsAt = (spot: Spot): Spot[] => {
    const arms = around.armsAt(spot);
    return arms.length > MOST_ARMS ? [] : arms;
  };
  const joinsOf = (vertex: number, near: readonly Spot[], turnAt: (spot: Spot) => [Spot, Spot]): Join[] => {
    const open = near.filter(({ arc }) => arc < firstArc && around.isOpen(arc));
    const legal = open
      .filter((spot) => around.mayTurn(...turnAt(spot)))
      .map((spot) => ({ spot, cost: turnCostAt(map, ...turnAt(spot)).weight }));
    return legal.map(({ spot, cost }) => {
      const spots = legal.filter((other) => other.cost < cost + U_TURN_PENALTY).map((other) => other.spot);
      return { vertex, spot, cost, spots, isUnrestricted: spots.length === open.length };
    });
  };

  for (let vertex = 0; vertex < vertices.length; vertex++) {
    const arc = firstArc + vertex;
    if (around.useOf(arc) !== 'stub' || !around.isOpen(arc)) continue;
    vertices[vertex] = meter.fixedCostOf(arc);
    const start = { arc, at: 0 };
    const end = { arc, at: around.linksOn(arc) };
    const ahead = armsAt(end);
    const behind = armsAt(start).map((arm) => around.reverse(arm));
    ontoMap.push(...joinsOf(vertex, ahead, (onto) => [end, onto]));
    offMap.push(...joinsOf(vertex, behind, (from) => [from, start]));
    for (const onto of ahead) {
      if (around.useOf(onto.arc) !== 'stub' || !around.mayTurn(end, onto)) continue;
      tails.push(vertex);
      heads.push(onto.arc - firstArc);
      edges.push(turnCostAt(map, end, onto).weight);
    }
  }

  const graph = new SearchGraph(vertices.length, new Int32Array(tails), new Int32Array(heads));
  const weights = { edges: new Float64Array(edges), vertices };
  const reaching = (direction: 'from' | 'to', joins: readonly Join[]) => {
    const seeds = joins.map(({ vertex }) => [vertex, 0] as const);
    const { costs } = graph.search(direction, weights, seeds);
    return (arc: number) => costs[arc - firstArc] < Infinity;
  };
  return {
    graph,
    weights,
    firstArc,
    ontoMap,
    offMap,
    leadsToMap: reaching('to', ontoMap),
    comesFromMap: reaching('from', offMap),
  };
});
