import { type Coordinates, checkGraph, checkNumbers, type Digraph } from '../graph.js';
import { bisect } from './bisect.js';
import { partsOf, wholeOf } from './cell.js';
import { liftDeepCells } from './lift.js';
import { type Dissection, Split } from './split.js';

const MAX_CUT_WEIGHT = 2 ** 20;

/** Nested dissection by cuts of edges. */
function dissect(graph: Digraph, coordinates: Coordinates, weights: ArrayLike<number>): Dissection {
  const whole = wholeOf(graph, weights);
  const root = new Split(graph.vertices);
  const homes = new Array<Split>(graph.vertices).fill(root);
  const smallerEnds = new Int32Array(graph.tails.length);
  const pending = partsOf(whole, new Uint8Array(graph.vertices)).map((cell) => ({ cell, parent: root }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { cell, parent } = next;
    const { vertices, firstArcs, heads, edges, capacities } = cell;
    const split = parent.adopt(new Split(vertices.length));
    const sides = bisect(cell, coordinates);
    for (let vertex = 0; vertex < vertices.length; vertex++) {
      homes[vertices[vertex]] = split;
      for (let arc = firstArcs[vertex]; arc < firstArcs[vertex + 1]; arc++) {
        if (sides[vertex] <= sides[heads[arc]]) continue;
        split.cut.push(edges[arc]);
        split.weight += capacities[arc];
        smallerEnds[edges[arc]] = vertices[vertex];
      }
    }
    for (const part of partsOf(cell, sides)) pending.push({ cell: part, parent: split });
  }
  return { graph, weights, root, homes, smallerEnds };
}

/** The edges of all cuts, each cut before those below it. */
const cutEdges = ({ root }: Dissection): number[] => root.subtree().flatMap(({ cut }) => cut);

function checkInput(graph: Digraph, coordinates: Coordinates): void {
  checkGraph(graph);
  checkNumbers('x', coordinates?.x, graph.vertices, 'a finite number', Number.isFinite);
  checkNumbers('y', coordinates.y, graph.vertices, 'a finite number', Number.isFinite);
}

/** All of `count` items, lowest first: those that `highestFirst` lacks, and then its own. */
function completeOrder(highestFirst: ReadonlySet<number>, count: number): Int32Array {
  const rest = Array.from({ length: count }, (_, item) => item).filter((item) => !highestFirst.has(item));
  return Int32Array.from(rest.concat(Array.from(highestFirst).reverse()));
}

/** An order in which to contract the vertices, lowest first. It depends on no weight. */
export function orderVertices(graph: Digraph, coordinates: Coordinates): Int32Array {
  checkInput(graph, coordinates);
  const separators = new Set<number>();
  const dissection = dissect(
    graph,
    coordinates,
    graph.tails.map(() => 1),
  );
  for (const edge of cutEdges(dissection)) {
    if (!separators.has(graph.tails[edge]) && !separators.has(graph.heads[edge]))
      separators.add(dissection.smallerEnds[edge]);
  }
  return completeOrder(separators, graph.vertices);
}

/**
 * The edges, lowest first: every cut ranks above both of its sides, and loops rank lowest. It orders a graph whose
 * vertices lie on these edges, such as a line graph. `sizes` says how many lie on each, which is what cutting it costs.
 */
export function orderEdges(graph: Digraph, coordinates: Coordinates, sizes: ArrayLike<number>): Int32Array {
  checkInput(graph, coordinates);
  const isSize = (size: number) => Number.isInteger(size) && size >= 1 && size <= MAX_CUT_WEIGHT;
  checkNumbers('the sizes', sizes, graph.tails.length, `a whole number from 1 to ${MAX_CUT_WEIGHT}`, isSize);
  const dissection = dissect(graph, coordinates, sizes);
  liftDeepCells(dissection);
  return completeOrder(new Set(cutEdges(dissection)), graph.tails.length);
}
