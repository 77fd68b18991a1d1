import type { Lane, Step } from '@pn/guidance';
import type { Narrator } from '@pn/guidance/narrator';
import { Flag, LocateFixed, Route } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { outlookAt } from '../drive/course.js';
import type { Tracking } from '../drive/tracking.js';
import { isStranded } from '../state/follow.js';
import { goalAhead } from '../state/speech.js';
import { shownInstruction } from '../state/wording.js';
import { DRIVING } from '../text/driving.js';
import { POSITION } from '../text/position.js';
import { STOPS } from '../text/stops.js';
import { LaneIcon, ManeuverIcon } from './maneuver-icon.js';

/** Metres. Further out, the street may have other lanes than those at the turn. */
const LANES_WITHIN = 800;

function Lanes({ lanes, step }: { lanes: readonly Lane[]; step: Step }) {
  const valid = lanes.flatMap((lane, index) => (lane.valid ? [index + 1] : []));
  if (valid.length === 0) return null;
  return (
    <div class="lanes" role="img" dir="ltr" aria-label={DRIVING.lanes(valid, lanes.length)}>
      {lanes.map((lane, index) => (
        <LaneIcon key={index} lane={lane} side={step.driving_side} />
      ))}
    </div>
  );
}

/** The narrator's words for an arrival are in the past tense, so they wait for it. */
function Instruction({ step, goal, narrator }: { step: Step; goal: string; narrator: Narrator }) {
  if (step.maneuver.type === 'arrive') return <bdi>{goal}</bdi>;
  return <bdi lang={narrator.language}>{shownInstruction(step, narrator)}</bdi>;
}

function Sign(props: { icon: ComponentChildren; title: string; children?: ComponentChildren }) {
  return (
    <div class="sign">
      {props.icon}
      <p>
        <strong>
          <bdi>{props.title}</bdi>
        </strong>
        <span aria-live="polite">{props.children}</span>
      </p>
    </div>
  );
}

/** Each state begins with a `Sign`, so that its live region stays in the page. */
function contentsOf(tracking: Tracking, narrator: Narrator): ComponentChildren[] {
  const { course, along, status } = tracking;
  const goal = goalAhead(tracking);
  if (status === 'arrived') return [<Sign key="sign" icon={<Flag />} title={DRIVING.arrived} />];
  if (!course || (status === 'off course' && (along > 0 || isStranded.value))) {
    const isWaiting = status === 'waiting';
    return [
      <Sign
        key="sign"
        icon={isWaiting ? <LocateFixed /> : <Route />}
        title={isWaiting ? POSITION.waiting : DRIVING.offCourse}
      >
        {!isWaiting && (isStranded.value ? DRIVING.noWay : DRIVING.findingWay)}
      </Sign>,
    ];
  }
  const { next, metresToNext, lanes, after } = outlookAt(course, along);
  return [
    <Sign key="sign" icon={<ManeuverIcon step={next} />} title={narrator.distance(metresToNext)}>
      <Instruction goal={goal} step={next} narrator={narrator} />
    </Sign>,
    metresToNext <= LANES_WITHIN && <Lanes key="lanes" lanes={lanes} step={next} />,
    after && (
      <p key="after" class="after">
        <b>{DRIVING.after}</b> <ManeuverIcon step={after} />{' '}
        <Instruction goal={goal} step={after} narrator={narrator} />
      </p>
    ),
  ];
}

/** What a driver reads at a glance. */
export function NextTurn({ tracking, narrator }: { tracking: Tracking; narrator: Narrator }) {
  return (
    <section class="next-turn" aria-label={DRIVING.nextTurn} data-status={tracking.status}>
      <p class="reached" role="status">
        {tracking.reachedAt && STOPS.reached(tracking.passed)}
      </p>
      {contentsOf(tracking, narrator)}
    </section>
  );
}
