import type { WallClock } from '@pn/roads/internal';
import { type FeedLine, throughout } from '../feed.js';
import { parseGeoJson } from './geometry.js';
import { periodOf } from './period.js';
import { cellOf, fieldsOf, type JsonObject, listOf, numberOf } from './values.js';

/** Before version 4 the core details were among the other properties. */
export const isRoadEvent = (properties: JsonObject): boolean =>
  'core_details' in properties || 'vehicle_impact' in properties;

const wordOf = (value: unknown) => cellOf(value).toLowerCase();

const isLocal = ({ restrictions }: JsonObject) =>
  listOf(restrictions).some((each) => {
    const { type, restriction_type: older } = fieldsOf(each);
    return wordOf(type ?? older ?? each) === 'local-access-only';
  });

/** A road event of the Work Zone Data Exchange. */
export function readRoadEvent(
  { properties, geometry }: JsonObject,
  clock: WallClock,
): Omit<FeedLine, 'name'> {
  const event = fieldsOf(properties);
  const parts = parseGeoJson(geometry);
  const type = wordOf(fieldsOf(event.core_details).event_type ?? event.event_type);
  if (type === 'detour' || /^(cancell?ed|completed)$/.test(wordOf(event.event_status)))
    return { parts, effects: [] };

  const lanes = listOf(event.lanes)
    .map(fieldsOf)
    .filter((lane) => wordOf(lane.type) === 'general' && wordOf(lane.status) !== 'closed');
  const cap = numberOf(event.reduced_speed_limit_kph);
  const effects = throughout(
    wordOf(event.vehicle_impact) === 'all-lanes-closed'
      ? { speed: 0 }
      : {
          cap: cap > 0 && Number.isFinite(cap) ? cap : undefined,
          localAccessOnly: isLocal(event) || (lanes.length > 0 && lanes.every(isLocal)) || undefined,
        },
  );
  return { parts, effects, period: periodOf(event.start_date, event.end_date, clock) };
}
