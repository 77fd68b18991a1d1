import type { RoadNetwork, RoadNode } from '@pn/graph';
import { placeMarks } from '../extras/marks.js';
import { SideWays } from '../extras/side-ways.js';
import { NetworkBuilder } from '../network-builder.js';
import type { NodeRule } from '../rules/node.js';
import type { DrawnLink } from './street.js';

export interface RuledNode {
  readonly node: RoadNode;
  readonly rule?: NodeRule;
}

/** Makes a network of the streets that routes may use and those that are only seen, and counts its barriers. */
export function layStreets(
  streets: readonly DrawnLink[],
  sideStreets: readonly DrawnLink[],
  junction: (id: string) => RuledNode,
): { network: RoadNetwork; barriers: number } {
  const points: RuledNode[] = [];
  const source = { node: (ref: number) => points[ref].node, rule: (ref: number) => points[ref].rule };
  const refs = new Map<string, number>();
  const refOf = (id: string) => {
    const ref = refs.get(id) ?? points.push(junction(id)) - 1;
    refs.set(id, ref);
    return ref;
  };
  const refsOf = ({ from, to, shape }: DrawnLink) => {
    const inner = shape.map((point) => points.push({ node: { id: null, ...point } }) - 1);
    return [refOf(from), ...inner, refOf(to)];
  };
  const builder = new NetworkBuilder(source);
  for (const street of streets) builder.add(refsOf(street), street.profile);
  const sides = new SideWays(builder, source);
  for (const street of sideStreets) sides.add(refsOf(street), street.profile);
  const extras = { sideNodes: sides.nodes, sideWays: sides.ways, marks: placeMarks(builder) };
  return {
    network: { nodes: builder.nodes, ways: builder.ways, restrictions: [], extras },
    barriers: builder.barriers.size,
  };
}
