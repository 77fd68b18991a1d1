import { PnError } from '@pn/core';
import { distanceBetween, type Position, type PublicMap } from '@pn/graph';
import { planRoute, type RoutePlan } from '@pn/guidance';
import type { Clock, Stretch } from '@pn/protocol';
import type { Ticket, TripCost } from '../remote/travel.js';
import { arcsPlanned, type Driver, type Fix, type Guidance, isOnCourse, NEAR_JUNCTION } from './course.js';
import { arcsOf, type Directions, hopsOn } from './directions.js';
import { Leg } from './leg.js';
import { planUnseen } from './places.js';
import { type DriveEnds, planSettingOff } from './setting-off.js';

/** What one trip asks for, and where the car then was. */
interface RefreshQuestion {
  readonly plan: RoutePlan;
  readonly goal: Position;
  readonly fix?: Fix;
}

/** The route that the driver has been given. */
interface GivenRoute extends RefreshQuestion {
  readonly stretch: Stretch;
  readonly directions: Directions;
  readonly detours: number;
}

/** From the car's position. Where that is missing or off the map, the last question is asked again. */
function nextQuestion(map: PublicMap, last: RefreshQuestion, fix?: Fix, wanted?: Position): RefreshQuestion {
  const goal = wanted ?? last.goal;
  const from = fix ?? last.fix ?? last.plan.from.position;
  try {
    return fix || wanted
      ? { plan: planRoute(map, from, goal, { heading: fix?.heading }), goal, fix: from }
      : last;
  } catch (error) {
    if (error instanceof PnError) return last;
    throw error;
  }
}

/** Whether a fresh route is only what is left of the one in hand, so that the driver need hear nothing of it. */
function isRestOf(
  map: PublicMap,
  course: GivenRoute,
  { plan, goal, fix }: RefreshQuestion,
  stretch: Stretch,
): boolean {
  if (distanceBetween(goal, course.goal) > 0) return false;
  if (fix && distanceBetween(fix, course.plan.to.position) < NEAR_JUNCTION) return true;
  if (plan !== course.plan && fix && !isOnCourse(map, course.plan, course.stretch, fix)) return false;
  const known = new Set(arcsPlanned(map, course.plan, course.stretch));
  return [...(plan.from.fixedArcs ?? []), ...arcsOf(map, stretch)].every((arc) => known.has(arc));
}

/** A drive in fresh trips. It asks each from where the car then is, and keeps the route that the driver has. */
export class RefreshedDrive {
  #course: GivenRoute | undefined;
  #leg: Leg;

  private constructor(
    private readonly map: PublicMap,
    private question: RefreshQuestion,
    private readonly driver: Driver,
    private readonly clock?: Clock,
  ) {
    this.#leg = new Leg(map, question.plan);
  }

  static async plan(map: PublicMap, ends: DriveEnds, driver: Driver, clock?: Clock): Promise<RefreshedDrive> {
    hopsOn(map);
    return new RefreshedDrive(
      map,
      await planSettingOff(map, ends, { paysTurns: true, clock }),
      driver,
      clock,
    );
  }

  get ticket(): Ticket {
    return this.#leg.ticket();
  }

  /** The last route that the driver was given. */
  get directions(): Directions | undefined {
    return this.#course?.directions;
  }

  /** Plans the next trip. If it throws, that trip asks what the last one did. */
  askAgain(mayRedirect: boolean): Promise<void> {
    const { map, driver } = this;
    const plan = () => {
      this.question = nextQuestion(
        map,
        this.question,
        driver.position(),
        mayRedirect ? driver.destination?.() : undefined,
      );
      this.#leg = new Leg(map, this.question.plan);
    };
    return planUnseen({ maps: [map], places: [], plans: 1 }, plan, this.clock);
  }

  /** Reads the trip that has just run, and gives the guidance if the route is a new one. */
  steer(cost: TripCost): Guidance | undefined {
    const { map, question } = this;
    const { stretch, directions } = this.#leg.read(cost);
    if (this.#course && isRestOf(map, this.#course, question, stretch)) return undefined;
    const detours = this.#course ? this.#course.detours + 1 : 0;
    this.#course = { ...question, stretch, directions, detours };
    return {
      detours,
      hops: hopsOn(map)(stretch),
      complete: { route: directions.route, steps: directions.steps },
    };
  }
}
