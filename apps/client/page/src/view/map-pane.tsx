import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { mapHint, pictureStatus, sketches } from '../state/picture.js';
import { loadFault, opened } from '../state/server.js';
import { prepare } from '../state/trip.js';
import { MAP } from '../text/map.js';

/** It downloads beside the public map, while the rest of the page is already up. */
const drawing = import('../map/mount.js').catch(() => undefined);

export function MapPane() {
  const container = useRef<HTMLDivElement>(null);
  const status = pictureStatus.value;
  const shown = sketches.value;

  useLayoutEffect(() => {
    if (shown.length === 0) return undefined;
    let unmount: (() => void) | undefined;
    let isCurrent = true;
    const finish = (reached: typeof status) => {
      if (isCurrent) pictureStatus.value = reached;
    };
    drawing
      .then(async (module) => {
        if (!module || !container.current || !isCurrent) return finish('missing');
        const mounted = module.mountMap(container.current, shown);
        unmount = mounted.unmount;
        await mounted.drawn;
        return finish('drawn');
      })
      .catch(() => finish('noWebGl'));
    return () => {
      isCurrent = false;
      unmount?.();
    };
  }, [shown]);

  useEffect(() => {
    // A trip that needs what failed here will say so.
    if (opened.value) prepare().catch(() => undefined);
  }, [opened.value]);

  const notice = loadFault.value || status === 'drawn' ? '' : MAP[status];
  const isBusy = !loadFault.value && (status === 'loading' || !opened.value);
  return (
    <section class="map-pane" aria-label={MAP.region} aria-busy={isBusy}>
      <div class="map" ref={container} />
      {notice && <p class="map-notice">{notice}</p>}
      <p class="map-hint" aria-live="polite">
        {mapHint.value}
      </p>
    </section>
  );
}
