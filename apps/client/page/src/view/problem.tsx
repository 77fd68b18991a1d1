import { TriangleAlert } from 'lucide-preact';
import { ask } from '../state/ask.js';
import { openMap } from '../state/edit.js';
import { listing } from '../state/server.js';
import { isolate, span } from '../text/format.js';
import { PROBLEMS } from '../text/problems.js';
import type { Fault } from '../trip/messages.js';

/** Nothing is tried again unless the user presses one of these. */
const REMEDIES = { retry: ask, map: () => openMap(), page: () => location.reload() };

type Explanation = readonly [words: { title: string; advice: string }, remedy: keyof typeof REMEDIES];

function explain({ code, retryAfter }: Fault): Explanation {
  switch (code) {
    case 'connection':
      return [PROBLEMS.connection, 'retry'];
    case 'denied':
      return listing.value?.tokenRequired ? [PROBLEMS.token, 'retry'] : [PROBLEMS.denied, 'map'];
    case 'busy':
      return [
        retryAfter ? { ...PROBLEMS.busy, advice: PROBLEMS.wait(isolate(span(retryAfter))) } : PROBLEMS.busy,
        'retry',
      ];
    case 'stale-map':
      return [PROBLEMS.staleMap, 'map'];
    case 'no-route':
      return [PROBLEMS.noRoute, 'retry'];
    case 'bad-input':
      return [PROBLEMS.badInput, 'retry'];
    case 'unsupported':
      return [PROBLEMS.unsupported, 'page'];
    case 'bad-message':
      return [PROBLEMS.mismatch, 'page'];
    default:
      return [PROBLEMS.device, 'page'];
  }
}

export function Problem({ fault, isLoading = false }: { fault: Fault; isLoading?: boolean }) {
  const [{ title, advice }, usual] = explain(fault);
  const remedy = isLoading && usual === 'retry' ? 'map' : usual;
  return (
    <section class="card problem" role="alert">
      <h2>
        <TriangleAlert /> {title}
      </h2>
      <p>{advice}</p>
      {fault.message && (
        <small class="quiet">
          {PROBLEMS.details} <bdi lang="en">{fault.message}.</bdi>
        </small>
      )}
      <button type="button" class="button primary" onClick={REMEDIES[remedy]}>
        {PROBLEMS.remedies[remedy]}
      </button>
    </section>
  );
}
