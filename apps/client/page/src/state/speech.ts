import type { Narrator } from '@pn/guidance/narrator';
import { computed, effect, signal } from '@preact/signals';
import { type Course, outlookAt } from '../drive/course.js';
import { isEcho, type Moment, promptAt } from '../drive/prompts.js';
import type { Tracking } from '../drive/tracking.js';
import { localVoice, withoutMarkup } from '../drive/voice.js';
import { DRIVING } from '../text/driving.js';
import { language } from '../text/language.js';
import { STOPS } from '../text/stops.js';
import { tracking } from './trip.js';
import { narrator } from './wording.js';

const synthesis: SpeechSynthesis | undefined = globalThis.speechSynthesis;
const voices = signal<readonly SpeechSynthesisVoice[]>([]);

export const isMuted = signal(false);
export const voice = computed(
  () => narrator.value && localVoice(voices.value, narrator.value.language, navigator.languages),
);

/** The page's own words are left out where the voice is for another language. */
const speaksAsPage = (words: Narrator) => words.language.split('-')[0] === language;

/** What the end of the leg being driven is called, while it lies ahead. */
export const goalAhead = ({ later, passed }: Tracking): string =>
  later.length > 0 ? STOPS.ahead(passed + 1) : DRIVING.destinationAhead;

function wordsAt(course: Course, state: Tracking, words: Narrator): string {
  if (state.status === 'arrived') return words.instruction(course.steps[course.steps.length - 1]);
  const { next, metresToNext } = outlookAt(course, state.along);
  const distance = words.distance(metresToNext);
  const { isNow } = promptAt(course, state.along);
  if (next.maneuver.type === 'arrive')
    return speaksAsPage(words) && !isNow ? DRIVING.inDistance(distance, goalAhead(state)) : '';
  const instruction = words.instruction(next);
  if (isNow) return instruction;
  return speaksAsPage(words) ? DRIVING.inDistance(distance, instruction) : `${distance}: ${instruction}`;
}

function stopReached(course: Course, { passed, later }: Tracking, words: Narrator): string {
  if (speaksAsPage(words)) return STOPS.reached(passed);
  const arrival = course.steps[course.steps.length - 1];
  const maneuver = { ...arrival.maneuver, modifier: undefined };
  return words.instruction(
    { ...arrival, maneuver },
    { legIndex: passed - 1, legCount: passed + later.length + 1 },
  );
}

/** Speaks each prompt of the drive once, until the returned function is called. */
export function speakDuring(): () => void {
  if (!synthesis) return () => undefined;
  const listVoices = () => {
    voices.value = synthesis.getVoices();
  };
  listVoices();
  synthesis.addEventListener('voiceschanged', listVoices);
  let said: { course?: Course; rank: number; passed: number } = { rank: -1, passed: 0 };
  let spokenAt: Moment | undefined;
  const dispose = effect(() => {
    if (isMuted.value) return synthesis.cancel();
    const state = tracking.value;
    const words = narrator.value;
    // With no voice named, the browser would pick one, perhaps a remote one.
    if (!voice.value || !words || !state?.course) return;
    const { course, along, status, passed } = state;
    if (status !== 'on course' && status !== 'arrived') return;
    const rank = status === 'arrived' ? Infinity : promptAt(course, along).rank;
    if (said.course === course && rank <= said.rank) return;
    const news = state.reachedAt && passed > said.passed ? stopReached(course, state, words) : '';
    const isNewRoute = said.course !== course && passed === said.passed && status === 'on course';
    said = { course, rank, passed };
    if (isNewRoute && spokenAt && isEcho(spokenAt, { course, along })) return;
    const text = [news, wordsAt(course, state, words)].filter(Boolean).join('. ');
    if (!text) return;
    spokenAt = { course, along };
    // A prompt that waited in a queue would be out of date.
    synthesis.cancel();
    synthesis.speak(
      Object.assign(new SpeechSynthesisUtterance(withoutMarkup(text)), {
        voice: voice.value,
        lang: voice.value.lang,
      }),
    );
  });
  return () => {
    dispose();
    synthesis.removeEventListener('voiceschanged', listVoices);
    synthesis.cancel();
  };
}
