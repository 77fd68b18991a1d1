import { clockOf, type Input } from '@pn/roads/internal';
import { type Feed, NO_FEED } from '../feed.js';
import { readIncident } from './cifs.js';
import { Collector } from './collector.js';
import { parseGeoJson } from './geometry.js';
import { readFlow } from './here.js';
import { findLineColumns } from './line-columns.js';
import { ObjectTable } from './objects.js';
import type { ReadFeedOptions } from './options.js';
import { readRecords } from './records.js';
import { badFeed, cellOf, fieldsOf, type JsonObject, listOf } from './values.js';
import { isRoadEvent, readRoadEvent } from './wzdx.js';

const UNKNOWN = "it is JSON, but not GeoJSON, WZDx, HERE's flow, Waze's CIFS or an array of rows with lines";

/** An array of objects, as open-data portals give a table. */
function readArray(items: readonly unknown[], options: ReadFeedOptions): Feed {
  const table = new ObjectTable();
  const rows = items.map((item) => table.rowOf(fieldsOf(item)));
  const { names } = table;
  if (rows.length === 0) return { ...NO_FEED, format: 'table' };
  const found = findLineColumns(names, rows.slice(0, 200));
  if (!found) throw badFeed(UNKNOWN);
  const records = rows.map((cells, i) => ({
    name: `row ${i + 1}`,
    cells,
    partsOf: () => found.partsOf(cells),
  }));
  return readRecords({ format: 'table', names }, records, options);
}

/** Reads any feed in JSON. The name of its list tells which it is, and WZDx is told from GeoJSON by its properties. */
export async function readJson(input: Input, options: ReadFeedOptions): Promise<Feed> {
  const clock = clockOf(options.timeZone);
  const collector = new Collector();
  const table = new ObjectTable();
  /** The properties of each plain feature, whose speed is read once all their names are known. */
  const features: string[][] = [];
  let format: Feed['format'] | undefined;
  let root: JsonObject = {};
  let array: readonly unknown[] | undefined;
  let count = 0;

  const addFeature = (feature: JsonObject) => {
    const properties = fieldsOf(feature.properties);
    format ??= isRoadEvent(properties) ? 'wzdx' : 'geojson';
    if (format === 'geojson') features.push(table.rowOf(properties));
    collector.add(`feature ${++count}`, () =>
      format === 'wzdx'
        ? readRoadEvent(feature, clock)
        : { parts: parseGeoJson(feature.geometry), effects: [] },
    );
  };
  await input.json(['features', 'results', 'incidents'], (value, list) => {
    if (list === 'results') {
      format ??= 'here';
      collector.add(`result ${++count}`, () => readFlow(value));
    } else if (list === 'incidents') {
      format ??= 'cifs';
      collector.add(`incident ${++count}`, () => readIncident(value, clock));
    } else if (list === 'features' || fieldsOf(value).type === 'Feature') addFeature(fieldsOf(value));
    else if (!Array.isArray(value)) root = fieldsOf(value);
    else if (fieldsOf(value[0]).type === 'Feature') for (const item of value) addFeature(fieldsOf(item));
    else array = listOf(value);
  });
  if (!format && array) return readArray(array, options);

  const isWzdx = 'feed_info' in root || 'road_event_feed_info' in root;
  if (Array.isArray(root.features)) format ??= isWzdx ? 'wzdx' : 'geojson';
  if (Array.isArray(root.results)) format ??= 'here';
  if (Array.isArray(root.incidents)) format ??= 'cifs';
  if (!format) throw badFeed(UNKNOWN);
  const lines = collector.finish(options.onWarning);
  if (format === 'here')
    return { ...NO_FEED, format, lines, measuredAt: clock.parse(cellOf(root.sourceUpdated)) };
  if (format !== 'geojson') return { ...NO_FEED, format, lines, isEvents: true };
  if (features.length < lines.length) throw badFeed('it has lists of several kinds of feed');
  const records = lines.map(({ name, parts }, i) => ({ name, cells: features[i], partsOf: () => parts }));
  const about = { ...fieldsOf(root.metadata ?? root.meta ?? root.properties), ...root };
  const title = cellOf(about.speed_unit ?? about.speedUnit ?? about.units ?? about.unit);
  const measuredAt = clock.parse(
    cellOf(about.timestamp ?? about.updated ?? about.updated_at ?? about.last_updated ?? about.lastUpdated),
  );
  return { ...readRecords({ format, names: table.names, title }, records, options), measuredAt };
}
