import { oncePer } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { METRES_PER_DEGREE, wrapLongitude } from '@pn/graph/internal';
import { AREAS, type Places } from '../file/places.js';
import { type Findable, isPremises } from './findable.js';

/** A town or a district: a middle, and no border. */
export interface Area {
  readonly label: string;
  readonly position: Position;
  readonly reach: number;
  readonly isTown: boolean;
  /** The cosine of its latitude. */
  readonly squeeze: number;
}

/** How many areas of one name count, and how many neighbours each is weighed against. Both bound the work. */
export const MOST_NAMESAKES = 4;
export const MOST_RIVALS = 8;

/** How many times nearer a neighbour may be, where nothing lies nearest to the area itself. Borders are not halfway. */
const LEEWAY = 4;

/** How far out in an area a position is: 0 in the middle, and 1 at its reach. */
function outwardIn({ position: middle, reach, squeeze }: Area, { lat, lon }: Position): number {
  const north = lat - middle.lat;
  const east = wrapLongitude(lon - middle.lon) * squeeze;
  return (Math.sqrt(north * north + east * east) * METRES_PER_DEGREE) / reach;
}

function innermost(areas: readonly Area[], position: Position): { area?: Area; outward: number } {
  let best: Area | undefined;
  let least = Infinity;
  for (const area of areas) {
    const outward = outwardIn(area, position);
    if (outward >= least) continue;
    least = outward;
    best = area;
  }
  return { area: best, outward: least };
}

/** The towns and districts of a map, and those that its addresses name. */
export class Towns {
  readonly areas: Area[] = [];
  readonly #byKey = new Map<string, Area[]>();

  constructor({ features, houses }: Places, keyOf: (text: string) => string) {
    for (const { names, category, position } of features) {
      const kind = AREAS.get(category);
      if (!kind) continue;
      const area = { ...kind, label: names[0], position, squeeze: Math.cos((position.lat * Math.PI) / 180) };
      this.areas.push(area);
      for (const key of new Set(names.map(keyOf)))
        if (!this.#byKey.get(key)?.push(area)) this.#byKey.set(key, [area]);
    }
    for (const all of [features, houses])
      for (const { town } of all) if (town && !this.#byKey.has(keyOf(town))) this.#byKey.set(keyOf(town), []);
  }

  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  /** The label of the district or the town that a position seems to be in, or an empty string. */
  labelAt(position: Position): string {
    const within = (isTown: boolean) => {
      const { area, outward } = innermost(
        this.areas.filter((each) => each.isTown === isTown),
        position,
      );
      return outward <= (isTown ? 1 : 0.4) ? area?.label : undefined;
    };
    return [...new Set([within(false), within(true)])].filter(Boolean).join(', ');
  }

  /**
   * For one query: a function that keeps those of some spots that are in an area, by their address, or else because no
   * other area's middle is nearer. However often it is called, it goes through all areas at most once for each namesake.
   */
  within(key: string): (spots: readonly Findable[]) => Findable[] {
    const areas = this.#byKey.get(key)?.slice(0, MOST_NAMESAKES) ?? [];
    const rivalsOf = oncePer((area: Area) => this.#rivalsOf(area, areas));
    const doubtOf = (spot: Findable): number => {
      const own = isPremises(spot) ? spot.townKey : '';
      if (own === key) return 0;
      const { area, outward } = innermost(areas, spot.position);
      // A town that only addresses name has no middle, so it rules out only what has another town's name.
      if (!area) return own ? Infinity : LEEWAY;
      if (outward > 1) return Infinity;
      const doubt = outward / innermost(rivalsOf(area), spot.position).outward;
      return own && area.isTown ? Math.max(doubt, LEEWAY) : doubt;
    };
    return (spots) => {
      const doubts = spots.map(doubtOf);
      const sure = spots.filter((_, i) => !(doubts[i] > 1));
      return sure.length > 0 ? sure : spots.filter((_, i) => doubts[i] <= LEEWAY);
    };
  }

  /** The nearest areas of the same sort. A village does not take from the city around it. */
  #rivalsOf(area: Area, namesakes: readonly Area[]): Area[] {
    const nearest: Area[] = [];
    // Nothing is allocated for an area, since a file may list them so that each is nearer than the last.
    const outwards = new Float64Array(MOST_RIVALS + 1);
    for (const rival of this.areas) {
      if (rival.isTown !== area.isTown || 2 * rival.reach < area.reach || namesakes.includes(rival)) continue;
      const outward = outwardIn(area, rival.position);
      let at = Math.min(nearest.length, MOST_RIVALS);
      for (; at > 0 && outwards[at - 1] > outward; at--) {
        nearest[at] = nearest[at - 1];
        outwards[at] = outwards[at - 1];
      }
      nearest[at] = rival;
      outwards[at] = outward;
    }
    return nearest.slice(0, MOST_RIVALS);
  }
}
