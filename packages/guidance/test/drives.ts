import { createTurnRouter, distanceBetween, routesTo, weighExits, weighTurns } from '@pn/graph';
import { surroundingsOf, turnCostAt } from '@pn/graph/internal';
import { assembleRoute, planRoutes } from '@pn/guidance';
import { legalityIn } from '../../graph/test/oracle.js';

/** Returns a function that plans a route through some waypoints, and makes each trip in the clear as its suite would. */
export function driverOn(map, { speeds = [], closed = [], paysTurns = true } = {}) {
  const exits = weighExits(map, speeds);
  const router = createTurnRouter(map, weighTurns(map, exits, { closed: new Set(closed) }));
  const tripOf = ({ start, destination }) =>
    paysTurns ? router(destination).exitsFrom(start) : routesTo(map.graph, exits.weights, destination)(start);
  return (waypoints, options = {}) =>
    planRoutes(map, waypoints, { paysTurns, ...options }).map((plan) => ({
      plan,
      ...assembleRoute(map, plan, tripOf(plan)),
    }));
}

/** The ids along some parts, with those of the whole links on which they begin and end. */
export function idsAlong(map, parts) {
  const around = surroundingsOf(map);
  const links = parts.flatMap(({ span: { arc, enter, leave } }) =>
    Array.from({ length: Math.ceil(leave) - Math.floor(enter) }, (_, i) => ({
      arc,
      at: Math.floor(enter) + i,
    })),
  );
  const ids = links.map(({ arc, at }) => around.nodeAt({ arc, at: at + 1 }).id);
  return links.length > 0 ? [around.nodeAt(links[0]).id, ...ids] : [];
}

/** What some parts cost at the public speeds, with what a route minimises for each turn. */
export const weightOf = (map, parts) =>
  parts.reduce((sum, { span, duration, delay }, i) => {
    const next = parts[i + 1]?.span;
    const turn =
      next && turnCostAt(map, { arc: span.arc, at: span.leave }, { arc: next.arc, at: next.enter });
    return sum + duration - delay + (turn?.weight ?? 0);
  }, 0);

/**
 * Returns a function that gives the least `weightOf` between two snaps in mid-link. It tries link after link, with the
 * last few nodes as its only memory, and knows nothing of states, trips or plans. `dodge` is the least that a U-turn
 * costs where it could dodge a restriction.
 */
export function bruteForceOn(network, map) {
  const around = surroundingsOf(map);
  const isLegal = legalityIn(network);
  const memory = Math.max(2, ...network.restrictions.map(({ path }) => path.length - 1));
  const links = around.streets.flatMap(({ roads }, street) =>
    [2 * street, 2 * street + 1]
      .filter((arc) => around.useOf(arc) !== 'arm' && around.isOpen(arc))
      .flatMap((arc) =>
        roads.map((_, at) => {
          const [from, to] = [at, at + 1].map((each) => around.nodeAt({ arc, at: each }));
          const speed = around.roadAfter({ arc, at })[arc & 1 ? 'backwardSpeed' : 'forwardSpeed'];
          return { arc, at, from: from.id, to: to.id, seconds: (3.6 * distanceBetween(from, to)) / speed };
        }),
      ),
  );
  const known = new Map();
  const onward = ({ link, ids }) => {
    const ways =
      known.get(`${ids}`) ??
      links
        .filter(({ from, to }) => from === link.to && isLegal([...ids, to]))
        .filter(({ arc, at }) => arc !== (link.arc ^ 1) || at === 0)
        .map((next) => ({ link: next, ids: [...ids, next.to].slice(-memory) }));
    known.set(`${ids}`, ways);
    return ways;
  };
  const canGoOn = (way, steps = 8) =>
    steps === 0 ||
    onward(way).some((next) => around.useOf(next.link.arc) === 'route' && canGoOn(next, steps - 1));
  /** How far along a link a snap lies, if a car on that link passes it. */
  const shareOn = ({ arc, at }, snap) => {
    const { street, along, arc: heading } = snap.stub ?? snap;
    const share = (arc & 1 ? around.linksOn(arc) - along : along) - at;
    return arc >> 1 === street && (heading ?? arc) === arc && share > 0 && share < 1 ? share : undefined;
  };

  const dodges = new Set(
    [...map.uTurns.keys()]
      .filter((exit) => map.uTurns[exit])
      .map((exit) => map.junctions[map.graph.junctionOf[exit >> 2]].id),
  );
  const turnOf = (link, next, dodge) =>
    Math.max(
      turnCostAt(map, { arc: link.arc, at: link.at + 1 }, next).weight,
      next.to === link.from && dodges.has(link.to) ? dodge : 0,
    );

  return (from, to, dodge = 0) => {
    let best = Infinity;
    const pending = [];
    const drive = (way, cost, since) => {
      const share = shareOn(way.link, to);
      if (share >= since && (to.stub || canGoOn(way)))
        best = Math.min(best, cost + (share - since) * way.link.seconds);
      pending.push({ ...way, cost: cost + (1 - since) * way.link.seconds });
    };
    for (const link of links)
      if (shareOn(link, from)) drive({ link, ids: [link.from, link.to] }, 0, shareOn(link, from));
    const seen = new Set();
    for (let way = pending.pop(); way; way = pending.sort((a, b) => b.cost - a.cost).pop()) {
      if (way.cost >= best || seen.has(`${way.ids}`)) continue;
      seen.add(`${way.ids}`);
      for (const next of onward(way)) drive(next, way.cost + turnOf(way.link, next.link, dodge), 0);
    }
    return best;
  };
}
