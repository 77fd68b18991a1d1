import type { Step } from '@pn/guidance';
import type { Narrator, Units } from '@pn/guidance/narrator';
import { computed, signal } from '@preact/signals';
import { isolate } from '../text/format.js';

/** Where road signs give miles. */
const MILE_REGIONS = /-(US|GB|LR|MM|PR)\b/i;

export const units = signal<Units>(MILE_REGIONS.test(navigator.language) ? 'imperial' : 'metric');

const translations = signal<typeof import('@pn/guidance/narrator') | null>(null);

/** Speaks the first of the browser's languages that it knows. It is there before any trip begins. */
export const narrator = computed(() => {
  if (!translations.value) return null;
  const { createNarrator, matchLanguage } = translations.value;
  return createNarrator({
    language: navigator.languages.map(matchLanguage).find(Boolean),
    units: units.value,
  });
});

export async function loadTranslations(): Promise<void> {
  translations.value = await import('@pn/guidance/narrator');
}

/** An instruction for the screen. Among Arabic words, "14th Street" would else come apart. */
export function shownInstruction(step: Step, words: Narrator): string {
  const text = words.instruction(step);
  const name = [step.name, step.ref].find((each) => each && text.includes(each));
  return name ? text.replace(name, () => isolate(name)) : text;
}

/** The number of the stop that each step reaches, or 0. `passed` stops lie before the first. */
export function stopsAmong(steps: readonly Step[], passed = 0): number[] {
  let count = passed;
  return steps.map(({ maneuver }, index) =>
    maneuver.type === 'arrive' && index < steps.length - 1 ? ++count : 0,
  );
}
