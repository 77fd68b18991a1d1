/** A heap of vertices by cost, with four children to a node. A vertex is in it once, however often its cost is lowered. */
export class Heap {
  size = 0;
  readonly #vertices: Int32Array;
  readonly #costs: Float64Array;
  /** For each vertex, 1 more than its place, or 0. */
  readonly #places: Int32Array;

  constructor(vertices: number) {
    this.#vertices = new Int32Array(vertices);
    // Infinity stands wherever a child is missing.
    this.#costs = new Float64Array(vertices + 4).fill(Infinity);
    this.#places = new Int32Array(vertices);
  }

  /** Adds a vertex, or gives it a lower cost. */
  lower(vertex: number, cost: number): void {
    const vertices = this.#vertices;
    const costs = this.#costs;
    const places = this.#places;
    let place = places[vertex] === 0 ? this.size++ : places[vertex] - 1;
    while (place > 0) {
      const parent = (place - 1) >> 2;
      if (costs[parent] <= cost) break;
      costs[place] = costs[parent];
      vertices[place] = vertices[parent];
      places[vertices[place]] = place + 1;
      place = parent;
    }
    costs[place] = cost;
    vertices[place] = vertex;
    places[vertex] = place + 1;
  }

  /** Takes out the cheapest. */
  pop(): number {
    const vertices = this.#vertices;
    const costs = this.#costs;
    const places = this.#places;
    const cheapest = vertices[0];
    const size = --this.size;
    const last = vertices[size];
    const cost = costs[size];
    costs[size] = Infinity;
    places[cheapest] = 0;
    if (size === 0) return cheapest;
    let place = 0;
    for (let first = 1; first < size; first = 4 * place + 1) {
      // With no branch, since none could be predicted.
      const left = first + +(costs[first + 1] < costs[first]);
      const right = first + 2 + +(costs[first + 3] < costs[first + 2]);
      const child = left + ((right - left) & -(costs[right] < costs[left]));
      if (costs[child] >= cost) break;
      costs[place] = costs[child];
      vertices[place] = vertices[child];
      places[vertices[place]] = place + 1;
      place = child;
    }
    costs[place] = cost;
    vertices[place] = last;
    places[last] = place + 1;
    return cheapest;
  }
}
