import type { Directions } from '@pn/client/browser';
import { printable } from '@pn/core';
import { useSignal } from '@preact/signals';
import { Gauge } from 'lucide-preact';
import { useEffect } from 'preact/hooks';
import { maps } from '../state/server.js';
import { ago } from '../text/format.js';
import { locale } from '../text/language.js';
import { ROUTE } from '../text/route.js';
import { usualOffer } from '../trip/offer.js';

/** Milliseconds. */
const TICK = 10_000;

/**
 * The age of the server's tables: those that a trip used, or else the oldest of those listed for the open maps. The
 * server does not say whether they hold any speeds of its own, so the words claim none.
 */
export function Speeds({ used }: { used?: Directions['tables'] }) {
  const now = useSignal(Date.now());
  useEffect(() => {
    const timer = setInterval(() => {
      now.value = Date.now();
    }, TICK);
    return () => clearInterval(timer);
  }, []);
  const listed = maps.value
    .map(({ entry }) => usualOffer(entry).tables)
    .sort((a, b) => a.updatedAt.localeCompare(b.updatedAt))
    .at(0);
  if (!listed) return null;
  const { updatedAt, version } = used ?? listed;
  // The note belongs to the listed speeds. Asking for a newer one would be a request that follows a result.
  const note = version === listed.version ? printable(listed.note) : '';
  return (
    <p class="speeds quiet">
      <Gauge />
      <span>
        <time dateTime={updatedAt} title={new Date(updatedAt).toLocaleString(locale)}>
          {(used ? ROUTE.usedData : ROUTE.listedData)(ago((now.value - Date.parse(updatedAt)) / 1000))}
        </time>
        {note && (
          <span class="note">
            {ROUTE.note} <bdi>{note}</bdi>
          </span>
        )}
      </span>
    </p>
  );
}
