import { printable } from '@pn/core';
import type { Narrator } from '@pn/guidance/narrator';
import { Compass, Volume2, VolumeX } from 'lucide-preact';
import { outlookAt } from '../drive/course.js';
import type { Tracking } from '../drive/tracking.js';
import { endDrive, positionAdvice, skipStop } from '../state/follow.js';
import { isRefreshing } from '../state/refresh.js';
import { isMuted, voice } from '../state/speech.js';
import { shownSteps } from '../state/trip.js';
import { DRIVING } from '../text/driving.js';
import { FIELDS } from '../text/fields.js';
import { clockIn, isolate } from '../text/format.js';
import { POSITION } from '../text/position.js';
import { STOPS } from '../text/stops.js';
import { RefreshStatus } from './refresh.js';
import { Steps } from './steps.js';

function VoiceSwitch() {
  const isOn = !!voice.value && !isMuted.value;
  return (
    <button
      type="button"
      class="button round"
      aria-label={DRIVING.voice}
      aria-pressed={isOn}
      disabled={!voice.value}
      onClick={() => {
        isMuted.value = isOn;
      }}
    >
      {isOn ? <Volume2 /> : <VolumeX />}
    </button>
  );
}

function Whereabouts({ heading, street }: { heading?: number; street: string }) {
  if (heading === undefined && !street) return null;
  return (
    <p class="whereabouts">
      <Compass />
      {heading !== undefined && <span>{DRIVING.heading(DRIVING.compass[Math.round(heading / 45) % 8])}</span>}
      <bdi>{printable(street)}</bdi>
    </p>
  );
}

/** How the journey stands, and its steps. */
export function Driving({ tracking, narrator }: { tracking: Tracking; narrator: Narrator }) {
  const { course, served, along, driven, status, car, later, passed } = tracking;
  const outlook = course && outlookAt(course, status === 'arrived' ? course.length : along);
  const step = outlook && status === 'on course' ? course.steps[outlook.index] : undefined;
  const outlooks = [...(outlook ? [outlook] : []), ...later.map((leg) => outlookAt(leg, 0))];
  const metresLeft = outlooks.reduce((sum, each) => sum + each.metresLeft, 0);
  const secondsLeft = outlooks.reduce((sum, each) => sum + each.secondsLeft, 0);
  const share = status === 'arrived' ? 1 : driven / (driven + metresLeft);
  return (
    <>
      <section class="card driving" aria-label={DRIVING.driving}>
        <div class="actions">
          <p class="total">
            {outlook && (
              <>
                <strong>
                  <bdi>{narrator.duration(secondsLeft)}</bdi>
                </strong>{' '}
                <span>
                  <bdi>{narrator.distance(metresLeft)}</bdi>
                  {status !== 'arrived' && ` · ${DRIVING.arrivalAt(isolate(clockIn(secondsLeft)))}`}
                </span>
              </>
            )}
          </p>
          <VoiceSwitch />
          {!isRefreshing.value && (
            <button type="button" class="button" onClick={endDrive}>
              {DRIVING.end}
            </button>
          )}
        </div>
        <progress aria-label={DRIVING.journey} value={share || 0} max={1} />
        {outlook && later.length > 0 && (
          <div class="spread">
            <p>
              <b>{FIELDS.stop(passed + 1)}</b> · <bdi>{narrator.duration(outlook.secondsLeft)}</bdi> ·{' '}
              <bdi>{narrator.distance(outlook.metresLeft)}</bdi>
            </p>
            <button type="button" class="button" onClick={skipStop}>
              {STOPS.skip}
            </button>
          </div>
        )}
        <Whereabouts heading={car?.heading} street={step?.name || step?.ref || ''} />
        <p class="hint" aria-live="polite">
          {positionAdvice.value}
        </p>
        <RefreshStatus />
        {status === 'waiting' && !positionAdvice.value && course && <small>{POSITION.waiting}</small>}
        {course && course !== served && <small>{DRIVING.ownRoute}</small>}
        {!voice.value && <small>{DRIVING.noVoice}</small>}
      </section>
      {outlook && (
        <Steps
          steps={shownSteps.value ?? []}
          passed={passed}
          narrator={narrator}
          current={status === 'arrived' ? course.steps.length - 1 : outlook.index}
        />
      )}
    </>
  );
}
