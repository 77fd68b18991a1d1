import {
  allDistances,
  contract,
  customize,
  orderEdges,
  orderVertices,
  shortestPath,
  unpack,
  visitLabels,
} from '@pn/hierarchy';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const graphOf = (vertices, edges) => ({
  vertices,
  tails: Int32Array.from(edges, ([tail]) => tail),
  heads: Int32Array.from(edges, ([, head]) => head),
});

/** Any small graph: loops, parallel edges, islands, ties, free and closed edges, and vertices that share a place. */
const cases = fc.integer({ min: 1, max: 14 }).chain((vertices) => {
  const vertex = fc.nat(vertices - 1);
  const weight = fc.oneof({ weight: 9, arbitrary: fc.nat(4) }, fc.constant(Number.POSITIVE_INFINITY));
  const axis = fc.array(fc.nat(3), { minLength: vertices, maxLength: vertices });
  const anyOrder = fc.shuffledSubarray([...Array(vertices).keys()], { minLength: vertices });
  return fc
    .tuple(
      fc.array(fc.tuple(vertex, vertex, weight), { maxLength: 40, size: 'max' }),
      axis,
      axis,
      fc.option(anyOrder),
    )
    .map(([edges, x, y, order]) => {
      const graph = graphOf(vertices, edges);
      const weights = edges.map(([, , weight]) => weight);
      const hierarchy = contract(graph, order ? Int32Array.from(order) : orderVertices(graph, { x, y }));
      return { graph, weights, metric: customize(hierarchy, weights), all: [...Array(vertices).keys()] };
    });
});

function floydWarshall({ graph, weights, all }) {
  const table = all.map((from) => all.map((to) => (from === to ? 0 : Number.POSITIVE_INFINITY)));
  for (const [edge, weight] of weights.entries()) {
    const row = table[graph.tails[edge]];
    row[graph.heads[edge]] = Math.min(row[graph.heads[edge]], weight);
  }
  for (const via of all)
    for (const row of table) for (const to of all) row[to] = Math.min(row[to], row[via] + table[via][to]);
  return table;
}

/** Where some edges lead from a vertex, and at what cost. It is -1 if they do not join up. */
const follow = ({ graph, weights }, from, edges) => ({
  to: edges.reduce((at, edge) => (graph.tails[edge] === at ? graph.heads[edge] : -1), from),
  distance: edges.reduce((sum, edge) => sum + weights[edge], 0),
});

const RUNS = { numRuns: 300 };

test('every path is one of the graph, and as short as Floyd and Warshall find, under any order', () => {
  const law = fc.property(cases, (given) => {
    const found = given.all.map((from) =>
      given.all.map((to) => {
        const path = shortestPath(given.metric, from, to);
        if (!path) return Number.POSITIVE_INFINITY;
        const followed = follow(given, from, path.edges);
        return followed.to === to && followed.distance === path.distance ? path.distance : Number.NaN;
      }),
    );
    expect(found).toEqual(floydWarshall(given));
  });
  fc.assert(law, RUNS);
});

test('one sweep gives the distances from a vertex, and to it', () => {
  const law = fc.property(cases, ({ metric, all, ...rest }) => {
    const table = floydWarshall({ all, ...rest });
    expect(all.map((from) => [...allDistances(metric, 'up', from)])).toEqual(table);
    expect(all.map((to) => [...allDistances(metric, 'down', to)])).toEqual(
      all.map((to) => table.map((row) => row[to])),
    );
  });
  fc.assert(law, RUNS);
});

test('two labels give the distance at a common ancestor, and every entry unpacks to a path of its length', () => {
  const law = fc.property(cases, (given) => {
    const { metric, all } = given;
    const { depths, uppers } = metric.hierarchy;
    const [outgoing, incoming] = ['up', 'down'].map((direction) => {
      const labels = [];
      visitLabels(metric, direction, ({ vertex, distances }, branch) => {
        labels[vertex] = new Map([...distances].map((distance, depth) => [branch[depth].vertex, distance]));
        for (const [depth, distance] of distances.entries()) {
          if (distance === Number.POSITIVE_INFINITY) continue;
          const pieces = [];
          for (let at = depths[vertex]; at > depth; at = depths[uppers[branch[at].shortcuts[depth]]])
            pieces.push(unpack(metric, direction, branch[at].shortcuts[depth]));
          const [from, to] =
            direction === 'up' ? [vertex, branch[depth].vertex] : [branch[depth].vertex, vertex];
          const followed = follow(given, from, (direction === 'up' ? pieces : pieces.reverse()).flat());
          if (followed.to !== to || followed.distance !== distance)
            throw new Error('an entry does not unpack');
        }
      });
      return labels;
    });
    const between = (from, to) =>
      Math.min(
        ...[...outgoing[from]].map(([hub, out]) => out + (incoming[to].get(hub) ?? Number.POSITIVE_INFINITY)),
      );
    expect(all.map((from) => all.map((to) => between(from, to)))).toEqual(floydWarshall(given));
  });
  fc.assert(law, RUNS);
});

/** A square grid with its south-west corner at `west`, numbered from `first`. */
function grid(side, first = 0, west = 0) {
  const places = [...Array(side * side).keys()];
  const edges = places.flatMap((i) => [
    ...((i + 1) % side ? [[first + i, first + i + 1]] : []),
    ...(i + side < side * side ? [[first + i, first + i + side]] : []),
  ]);
  return { edges, x: places.map((i) => west + (i % side)), y: places.map((i) => Math.floor(i / side)) };
}

test('the tree of a grid is a few times as deep as its side', () => {
  const { edges, ...coordinates } = grid(40);
  const graph = graphOf(1600, edges);
  expect(Math.max(...contract(graph, orderVertices(graph, coordinates)).depths)).toBeLessThan(4 * 40);
});

test('the lightest way across a river ranks highest, and loops lowest', () => {
  const left = grid(6);
  const right = grid(6, 36, 10);
  const edges = [...left.edges, ...right.edges, [17, 48], [3, 3]];
  const coordinates = { x: [...left.x, ...right.x], y: [...left.y, ...right.y] };
  const bridge = edges.length - 2;
  const loop = edges.length - 1;
  const ordered = (size) => [
    ...orderEdges(
      graphOf(72, edges),
      coordinates,
      edges.map((_, edge) => (edge === bridge ? size : 1)),
    ),
  ];
  expect([ordered(1)[0], ordered(1).at(-1)]).toEqual([loop, bridge]);
  expect(ordered(50).at(-1)).not.toBe(bridge);
  expect(ordered(50).toSorted((a, b) => a - b)).toEqual([...edges.keys()]);
});

test('a heavy spot in a grid is cut out before the cuts that pass it by', () => {
  const { edges, x, y } = grid(20);
  const spot = [
    [231, 400],
    [400, 401],
  ];
  const ordered = orderEdges(graphOf(402, [...edges, ...spot]), { x: [...x, 11, 11], y: [...y, 11, 11] }, [
    ...edges.map(() => 1),
    1,
    500,
  ]);
  expect(ordered.at(-1)).toBe(edges.length);
});

test('every edge of any graph is ordered once, whatever the sizes', () => {
  const law = fc.property(cases, fc.infiniteStream(fc.constantFrom(1, 1, 2, 40)), ({ graph, all }, sizes) => {
    const coordinates = { x: all, y: all.map((vertex) => (vertex % 3) * 1e307) };
    const ordered = orderEdges(graph, coordinates, [...sizes.take(graph.tails.length)]);
    expect([...ordered.toSorted()]).toEqual([...graph.tails.keys()]);
  });
  fc.assert(law, RUNS);
});

const pair = graphOf(2, [[0, 1]]);
const line = { x: [0, 1], y: [0, 0] };
const hierarchy = contract(pair, Int32Array.of(0, 1));
const metric = customize(hierarchy, [1]);

test.each([
  [/tails must be an Int32Array/, () => orderVertices({ ...pair, tails: [0] }, line)],
  [/heads must hold vertices from 0 to 1/, () => orderVertices(graphOf(2, [[0, 2]]), line)],
  [/each of y must be a finite number/, () => orderVertices(pair, { ...line, y: [0, Number.NaN] })],
  [/x must be an array/, () => orderVertices(pair)],
  [/each of the sizes/, () => orderEdges(pair, line, [0])],
  [/each vertex once/, () => contract(pair, Int32Array.of(1, 1))],
  [/the weights has length 2, not 1/, () => customize(hierarchy, [1, 2])],
  [/each of the weights/, () => customize(hierarchy, [-1])],
  [/each of the weights/, () => customize(hierarchy, ['1'])],
  [/a vertex must be/, () => shortestPath(metric, 0, 2)],
  [/the direction/, () => allDistances(metric, 'forward', 0)],
  [/stands for no path/, () => unpack(metric, 'down', 0)],
])('a wrong argument is named: %s', (cause, call) => {
  expect(call).toThrow(expect.objectContaining({ code: 'bad-input', message: expect.stringMatching(cause) }));
});
