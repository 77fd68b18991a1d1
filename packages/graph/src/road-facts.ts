import { checkInteger, PnError } from '@pn/core';
import {
  type DirectionDetail,
  LANE_TURNS,
  TRAVEL_MODES,
  WAY_ACCESS,
  type WayDetail,
} from './details/source.js';
import { MAX_LANES } from './limits.js';
import type { Road } from './public-map.js';

/** UTF-8 cannot hold a lone surrogate, and a built map must equal its decoded copy. */
export const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, '\ufffd');

/** Keeps one object for each distinct set of facts about a stretch of road. */
class Interner<Facts extends object> {
  readonly #known = new Map<string, Facts>();
  readonly #reversed = new Map<Facts, Facts>();

  constructor(
    private readonly copy: (source: Facts) => Facts,
    private readonly flip: (facts: Facts) => Facts,
  ) {}

  add(source: Facts): Facts {
    const facts = this.copy(source);
    const key = JSON.stringify(Object.values(facts));
    const known = this.#known.get(key) ?? facts;
    this.#known.set(key, known);
    return known;
  }

  /** The same stretch seen from its other end. */
  reverse(facts: Facts): Facts {
    const reversed = this.#reversed.get(facts) ?? this.add(this.flip(facts));
    this.#reversed.set(facts, reversed);
    return reversed;
  }
}

const copyRoad = (source: Road): Road => ({
  roadClass: source.roadClass,
  ramp: source.ramp,
  name: wellFormed(source.name),
  ref: wellFormed(source.ref),
  signpost: wellFormed(source.signpost),
  forwardSpeed: source.forwardSpeed,
  backwardSpeed: source.backwardSpeed,
  roundabout: source.roundabout,
  tunnel: source.tunnel,
  destinationOnly: source.destinationOnly,
});

export function checkChoice<Choice>(subject: string, choice: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(choice)) return choice;
  throw new PnError('bad-input', `${subject} must be one of ${choices.join(', ')}`);
}

function copyDirection(source: DirectionDetail): DirectionDetail {
  checkInteger('the number of lanes with arrows', source.turnLanes.length, 0, MAX_LANES);
  return {
    lanes: checkInteger('the number of lanes', source.lanes, 0, MAX_LANES),
    turnLanes: source.turnLanes.map((arrows) =>
      Array.from(new Set(arrows), (arrow) => checkChoice("a lane's arrow", arrow, LANE_TURNS)),
    ),
    signpost: wellFormed(source.signpost),
    exitNumbers: wellFormed(source.exitNumbers),
    closedWhen: wellFormed(source.closedWhen),
  };
}

const copyDetail = (source: WayDetail): WayDetail => ({
  mode: checkChoice("a way's mode", source.mode, TRAVEL_MODES),
  access: checkChoice("a way's access", source.access, WAY_ACCESS),
  circular: source.circular,
  pronunciation: wellFormed(source.pronunciation),
  forward: copyDirection(source.forward),
  backward: copyDirection(source.backward),
});

/** The roads and the details of one network. */
export class RoadFacts {
  readonly roads = new Interner(copyRoad, (road) => ({
    ...road,
    forwardSpeed: road.backwardSpeed,
    backwardSpeed: road.forwardSpeed,
  }));
  readonly details = new Interner(copyDetail, (detail) => ({
    ...detail,
    forward: detail.backward,
    backward: detail.forward,
  }));
}
