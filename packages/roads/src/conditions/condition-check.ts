import type { DirectionDetail, RoadNetwork, Way } from '@pn/graph';
import { checkCount, LIMITS } from '../limits.js';
import { formatCondition, parseCondition } from './condition.js';
import { loadHours } from './hours.js';

/** Takes the clauses that can't be read out of a map's conditions, and keeps count of them. */
export class ConditionCheck {
  readonly #readable = new Map<string, boolean>();
  #reader: ReturnType<typeof loadHours> | undefined;

  /** How many different times could not be read. */
  get unreadable(): number {
    return [...this.#readable.values()].filter((readable) => !readable).length;
  }

  /** What is left of a condition, which may be nothing. */
  async mend(text: string): Promise<string> {
    if (text === '') return text;
    // Whether a time can be read does not depend on the place.
    this.#reader ??= loadHours({ lat: 0, lon: 0 }, 'us');
    const read = await this.#reader;
    const isReadable = (time: string) => {
      const readable = this.#readable.get(time) ?? read(time) !== undefined;
      checkCount(
        this.#readable.set(time, readable).size,
        LIMITS.conditions,
        'different timed conditions',
        '--bbox',
      );
      return readable;
    };
    return formatCondition(
      parseCondition(text).map((rule) => rule.filter(({ times }) => times.every(isReadable))),
    );
  }

  async mendWays(network: RoadNetwork): Promise<RoadNetwork> {
    const mended = async (side: DirectionDetail) => ({
      ...side,
      closedWhen: await this.mend(side.closedWhen),
    });
    const ways = [...network.ways];
    for (const [i, way] of ways.entries()) {
      if (!way.detail || !closesAtTimes(way)) continue;
      const forward = await mended(way.detail.forward);
      const backward = await mended(way.detail.backward);
      ways[i] = { ...way, detail: { ...way.detail, forward, backward } };
    }
    return { ...network, ways };
  }
}

export const closesAtTimes = ({ detail }: Way): boolean =>
  !!(detail?.forward.closedWhen || detail?.backward.closedWhen);
