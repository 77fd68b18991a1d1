import { type Digraph, groupIndices } from '../graph.js';

/** A connected part of a graph, undirected and with its own numbers. Each of its edges is two arcs, which are twins. */
export interface Cell {
  /** The graph's number of each vertex. */
  readonly vertices: Int32Array;
  /** The arcs that leave vertex v are `firstArcs[v]` up to `firstArcs[v + 1]`. */
  readonly firstArcs: Int32Array;
  /** For each arc: the vertex that it reaches, its twin, the graph's number of its edge, and what cutting that costs. */
  readonly heads: Int32Array;
  readonly twins: Int32Array;
  readonly edges: Int32Array;
  readonly capacities: Int32Array;
}

/** A whole graph but for its loops. It need not be connected. */
export function wholeOf({ vertices, tails, heads }: Digraph, weights: ArrayLike<number>): Cell {
  const origins = new Int32Array(2 * tails.length).map((_, arc) =>
    tails[arc >> 1] === heads[arc >> 1] ? -1 : (arc & 1 ? heads : tails)[arc >> 1],
  );
  const { starts, members } = groupIndices(origins, vertices);
  const places = new Int32Array(origins.length);
  for (let place = 0; place < members.length; place++) places[members[place]] = place;
  return {
    vertices: new Int32Array(vertices).map((_, vertex) => vertex),
    firstArcs: starts,
    heads: members.map((arc) => origins[arc ^ 1]),
    twins: members.map((arc) => places[arc ^ 1]),
    edges: members.map((arc) => arc >> 1),
    capacities: members.map((arc) => weights[arc >> 1]),
  };
}

/** The connected parts that have an edge, once all edges between different `sides` are cut. */
export function partsOf(cell: Cell, sides: Uint8Array): Cell[] {
  const { vertices, firstArcs, heads } = cell;
  const numbers = new Int32Array(vertices.length).fill(-1);
  const found = new Int32Array(vertices.length);
  const places = new Int32Array(heads.length);
  const parts: Cell[] = [];
  for (let root = 0; root < vertices.length; root++) {
    if (numbers[root] >= 0) continue;
    let count = 1;
    let arcs = 0;
    numbers[root] = 0;
    found[0] = root;
    for (let done = 0; done < count; done++) {
      for (let arc = firstArcs[found[done]]; arc < firstArcs[found[done] + 1]; arc++) {
        const next = heads[arc];
        places[arc] = sides[next] === sides[root] ? arcs++ : -1;
        if (places[arc] < 0 || numbers[next] >= 0) continue;
        numbers[next] = count;
        found[count++] = next;
      }
    }
    if (arcs === 0) continue;
    const part = emptyCell(count, arcs);
    let place = 0;
    for (let vertex = 0; vertex < count; vertex++) {
      part.vertices[vertex] = vertices[found[vertex]];
      for (let arc = firstArcs[found[vertex]]; arc < firstArcs[found[vertex] + 1]; arc++) {
        if (places[arc] < 0) continue;
        part.heads[place] = numbers[heads[arc]];
        part.twins[place] = places[cell.twins[arc]];
        part.edges[place] = cell.edges[arc];
        part.capacities[place++] = cell.capacities[arc];
      }
      part.firstArcs[vertex + 1] = place;
    }
    parts.push(part);
  }
  return parts;
}

function emptyCell(vertices: number, arcs: number): Cell {
  return {
    vertices: new Int32Array(vertices),
    firstArcs: new Int32Array(vertices + 1),
    heads: new Int32Array(arcs),
    twins: new Int32Array(arcs),
    edges: new Int32Array(arcs),
    capacities: new Int32Array(arcs),
  };
}
