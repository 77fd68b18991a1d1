import type { Directions } from '@pn/client/browser';
import { gapsOf } from '@pn/client/internal';
import { toGeoJson, toGpx } from '@pn/guidance';
import type { Narrator } from '@pn/guidance/narrator';
import { Download, Navigation } from 'lucide-preact';
import { startDriving } from '../state/follow.js';
import { units } from '../state/wording.js';
import { DRIVING } from '../text/driving.js';
import { isolate, unitSymbol } from '../text/format.js';
import { ROUTE } from '../text/route.js';
import { CopySteps, instructionsOf } from './sharing.js';
import { Speeds } from './speeds.js';

/** Milliseconds that a browser gets to read a download. */
const SAVING = 30_000;

/** The file's name stays in the browser's list of downloads, so it names no place. */
function save(extension: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: `route.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING);
}

function UnitsSwitch() {
  const choices = [
    ['metric', unitSymbol('kilometer'), ROUTE.metric],
    ['imperial', unitSymbol('mile'), ROUTE.imperial],
  ] as const;
  return (
    <fieldset class="switch" aria-label={ROUTE.units}>
      {choices.map(([value, short, long]) => (
        <button
          key={value}
          type="button"
          title={long}
          aria-pressed={units.value === value}
          onClick={() => {
            units.value = value;
          }}
        >
          {short}
        </button>
      ))}
    </fieldset>
  );
}

interface Props {
  readonly directions: Directions;
  readonly narrator: Narrator;
}

export function Summary({ directions, narrator }: Props) {
  const { route, liveDuration } = directions;
  const atLimits = narrator.duration(route.duration);
  return (
    <section class="card" aria-label={ROUTE.route}>
      <div class="spread">
        <div>
          <h2 class="total">
            <strong>
              <bdi>{liveDuration === null ? atLimits : narrator.duration(liveDuration)}</bdi>
            </strong>{' '}
            <span>
              <bdi>{narrator.distance(route.distance)}</bdi>
            </span>
          </h2>
          <p>{liveDuration === null ? ROUTE.atLimits : ROUTE.estimated(isolate(atLimits))}</p>
        </div>
        <button type="button" class="button primary start" onClick={startDriving}>
          <Navigation /> {DRIVING.start}
        </button>
      </div>
      {gapsOf(directions, (metres) => isolate(narrator.distance(metres)), ROUTE).map((sentence) => (
        <p key={sentence}>
          <strong>{sentence}</strong>
        </p>
      ))}
    </section>
  );
}

/** What comes after the steps: how fresh the route is, and ways to take it elsewhere. */
export function Extras({ directions: { route, steps, tables, stats }, narrator }: Props) {
  const contents = () => ({ steps, instructions: instructionsOf(steps, narrator) });
  const saveGpx = () => save('gpx', 'application/gpx+xml', toGpx(route, contents()));
  const saveGeoJson = () =>
    save('geojson', 'application/geo+json', JSON.stringify(toGeoJson(route, contents())));
  return (
    <section class="card" aria-label={ROUTE.extras}>
      <div class="spread">
        {stats.rounds > 0 && <Speeds used={tables} />}
        <UnitsSwitch />
      </div>
      <div class="actions wrapping">
        <button type="button" class="button" aria-label={ROUTE.download('GPX')} onClick={saveGpx}>
          <Download /> GPX
        </button>
        <button type="button" class="button" aria-label={ROUTE.download('GeoJSON')} onClick={saveGeoJson}>
          <Download /> GeoJSON
        </button>
        <CopySteps steps={steps} narrator={narrator} />
      </div>
    </section>
  );
}
