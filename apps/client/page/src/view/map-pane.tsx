import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { loadFault, maps } from '../state/server.js';
import { prepare } from '../state/trip.js';
import { MAP } from '../text/map.js';

/** It downloads beside the public map, while the rest of the page is already up. */
const drawing = import('../map/mount.js').catch(() => undefined);

const NOTICES = { loading: MAP.loading, drawn: '', missing: MAP.missing, 'no-webgl': MAP.noWebGl };

export function MapPane() {
  const container = useRef<HTMLDivElement>(null);
  const status = useSignal<keyof typeof NOTICES>('loading');
  const open = maps.value;

  useLayoutEffect(() => {
    status.value = 'loading';
    if (open.length === 0) return undefined;
    let unmount: (() => void) | undefined;
    let isCurrent = true;
    const finish = (reached: keyof typeof NOTICES) => {
      if (!isCurrent) return;
      status.value = reached;
      // A trip that needs what failed here will say so.
      prepare().catch(() => undefined);
    };
    drawing
      .then(async (module) => {
        if (!module || !container.current || !isCurrent) return finish('missing');
        const mounted = module.mountMap(container.current, open);
        unmount = mounted.unmount;
        await mounted.drawn;
        return finish('drawn');
      })
      .catch(() => finish('no-webgl'));
    return () => {
      isCurrent = false;
      unmount?.();
    };
  }, [open]);

  const notice = loadFault.value ? '' : NOTICES[status.value];
  return (
    <section class="map-pane" aria-label={MAP.region} aria-busy={status.value === 'loading'}>
      <div class="map" ref={container} />
      {notice && <p class="map-notice">{notice}</p>}
    </section>
  );
}
