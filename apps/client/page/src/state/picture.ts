import type { City } from '@pn/client/browser';
import type { Scenery } from '@pn/places/scenery';
import { effect, signal } from '@preact/signals';

/** The maps on the screen. They are there before their further files, and so before any end can be set. */
export const sketches = signal<readonly City[]>([]);
export const scenery = signal<Scenery>([]);

export const pictureStatus = signal<'loading' | 'drawn' | 'missing' | 'noWebGl'>('loading');
/** A passing word over the map. */
export const mapHint = signal('');

/** The most milliseconds to wait for the picture. A hidden tab never draws. */
const LONGEST_WAIT = 2500;

/** Resolves when the streets are on the screen, or will not be. Long work before that would hold them back. */
export async function untilPictured(): Promise<void> {
  let dispose: (() => void) | undefined;
  await new Promise<void>((resolve) => {
    setTimeout(resolve, LONGEST_WAIT);
    dispose = effect(() => {
      if (pictureStatus.value !== 'loading') resolve();
    });
  });
  dispose?.();
  // The page is painted between tasks.
  await new Promise((resolve) => setTimeout(resolve));
}
