import type { Position } from '@pn/graph';
import { signal } from '@preact/signals';
import { isolate } from '../text/format.js';
import { KEEPING } from '../text/keeping.js';

/** Milliseconds for which a notice is shown. */
const READING = 6000;

/** A passing word on what a button has done. */
export const notice = signal('');

let fading: ReturnType<typeof setTimeout> | undefined;

export function tell(text: string): void {
  notice.value = text;
  clearTimeout(fading);
  fading = setTimeout(() => {
    notice.value = '';
  }, READING);
}

export async function copy(text: string, done = KEEPING.copied): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(done);
  } catch {
    tell(KEEPING.uncopied);
  }
}

/** As RFC 5870 has it. It names no server. */
export const geoLinkOf = ({ lat, lon }: Position): string => `geo:${lat.toFixed(6)},${lon.toFixed(6)}`;

/** Gives a place to the user's other programs, or else to the clipboard. */
export async function sharePlace(position: Position): Promise<void> {
  const link = geoLinkOf(position);
  try {
    // As text, since browsers share only web addresses as links.
    await navigator.share({ text: link });
  } catch (error) {
    const isCancelled = error instanceof DOMException && error.name === 'AbortError';
    if (!isCancelled) await copy(link, KEEPING.copiedLink(isolate(link)));
  }
}
