import { checkInteger } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { StateGraph } from './public-map.js';
import { GRAPH } from './rules.js';
import { BackwardSearch } from './search.js';

/**
 * Part of the two next-hop matrices (the paper's Section 3), with one row of ⌈states / 32⌉ words a destination. The bit
 * of state u is bit `u & 31` of word `u >> 5`. It is 0 where u is at the destination.
 */
export interface NextHops {
  /** The high bit of the direction to take. */
  readonly northEast: Uint32Array<ArrayBuffer>;
  /** Its low bit. */
  readonly northWest: Uint32Array<ArrayBuffer>;
  /** The most hops from any state to any of these destinations. */
  readonly longestPath: number;
}

/**
 * The first exit of a cheapest route from every state to `count` junctions, from `first` on. A row does not depend on
 * the range that it was asked for in, so threads can share the work.
 */
export function nextHops(graph: StateGraph, weights: Float64Array, first: number, count: number): NextHops {
  check('graph', graph, GRAPH);
  check('weights', weights, is.numbers);
  checkInteger('the first destination', first, 0, graph.junctions);
  checkInteger('the number of destinations', count, 0, graph.junctions - first);
  const search = new BackwardSearch(graph, weights);
  const { directions, hops } = search;
  const words = Math.ceil(graph.states / 32);
  const northEast = new Uint32Array(count * words);
  const northWest = new Uint32Array(count * words);
  let longestPath = 0;
  for (let row = 0; row < count; row++) {
    search.run(first + row);
    for (let word = 0; word < words; word++) {
      let high = 0;
      let low = 0;
      const end = Math.min(32 * word + 32, directions.length);
      for (let state = 32 * word; state < end; state++) {
        high |= (directions[state] >> 1) << (state & 31);
        low |= (directions[state] & 1) << (state & 31);
        if (hops[state] > longestPath) longestPath = hops[state];
      }
      northEast[row * words + word] = high;
      northWest[row * words + word] = low;
    }
  }
  return { northEast, northWest, longestPath };
}

/** The least cost from every state to the junction `destination`. */
export function costsTo(graph: StateGraph, weights: Float64Array, destination: number): Float64Array {
  check('graph', graph, GRAPH);
  check('weights', weights, is.numbers);
  const search = new BackwardSearch(graph, weights);
  search.run(destination);
  return search.costs;
}

function directionsFrom(graph: StateGraph, search: BackwardSearch, start: number): number[] {
  const directions: number[] = [];
  let state = checkInteger('the start', start, 0, graph.states - 1);
  for (; search.hops[state] > 0; state = graph.exits[4 * state + search.directions[state]])
    directions.push(search.directions[state]);
  return directions;
}

/**
 * Returns a function that gives the directions to take from a state to the junction `destination`: what a trip would give,
 * worked out in the clear.
 */
export function routesTo(
  graph: StateGraph,
  weights: Float64Array,
  destination: number,
): (start: number) => number[] {
  check('graph', graph, GRAPH);
  check('weights', weights, is.numbers);
  const search = new BackwardSearch(graph, weights);
  search.run(destination);
  return (start) => directionsFrom(graph, search, start);
}

/**
 * `routesTo` for many routes at the same weights, which must not change meanwhile. The graph is checked and indexed
 * once, and routes in a row to one destination share a search.
 */
export function createRouter(
  graph: StateGraph,
  weights: Float64Array,
): (start: number, destination: number) => number[] {
  check('graph', graph, GRAPH);
  check('weights', weights, is.numbers);
  const search = new BackwardSearch(graph, weights);
  let searched: number | undefined;
  return (start, destination) => {
    if (searched === undefined || destination !== searched) {
      // A search that throws leaves its arrays half written.
      searched = undefined;
      search.run(destination);
      searched = destination;
    }
    return directionsFrom(graph, search, start);
  };
}
