import { ends, openRole, placesOf } from './ends.js';
import { maps } from './server.js';
import { detourFinder, isBusy, show } from './trip.js';

/** Finds the route on this device, at the public speeds. The server hears nothing. */
export async function routeOnPublicSpeeds(): Promise<void> {
  while (!openRole.value && !isBusy.value) {
    const asked = ends.value;
    const open = maps.value;
    show({ kind: 'running', isPublic: true });
    detourFinder().open(open);
    const directions = await detourFinder().directions(placesOf(asked));
    if (asked !== ends.value || open !== maps.value) show({ kind: 'idle' });
    else if (directions) return show({ kind: 'done', directions, isPublic: true });
    else return show({ kind: 'failed', fault: { code: 'bad-input', message: '' } });
  }
}
