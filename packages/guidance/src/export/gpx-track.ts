import { PnError, printable } from '@pn/core';
import { check } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { SaxesParser } from 'saxes';
import { GPX_FILE } from '../rules.js';

/** A recorded position. */
export interface TrackPoint extends Position {
  /** In milliseconds since 1970, if the file says. */
  readonly time?: number;
}

const LARGEST_FILE = 32 * 2 ** 20;
const DEEPEST_NESTING = 32;

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DATE_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?$/i;

const refuse = (message: string, cause?: unknown) => new PnError('bad-input', message, { cause });

const quoted = (text: string): string => `"${printable(text.slice(0, 40))}"`;

/** Only numbers and times are read, and those are ASCII in every encoding that a GPX file comes in but UTF-16. */
function decode(bytes: Uint8Array): string {
  const isLittle = bytes[0] === 0xff || bytes[1] === 0;
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(isBig ? 'utf-16be' : isLittle ? 'utf-16le' : 'utf-8').decode(bytes);
}

function degreesOf(name: 'lat' | 'lon', text: string | undefined, most: number): number {
  if (text === undefined) throw refuse(`a point has no ${name}`);
  if (DECIMAL.test(text.trim()) && Math.abs(Number(text)) <= most) return Number(text);
  throw refuse(`${name} is ${quoted(text)}, not a number from -${most} to ${most} with a decimal point`);
}

/** GPX times are UTC, so one without a zone is not read as local. */
function timeOf(text: string): number {
  const [, day, clock, hours = '+00', minutes = '00'] = DATE_TIME.exec(text) ?? [];
  const time = day ? Date.parse(`${day}T${clock}${hours}:${minutes}`) : Number.NaN;
  // Date.parse rolls 30 February over into March.
  if (!Number.isNaN(time) && new Date(day).toISOString().startsWith(day)) return time;
  throw refuse(`the time ${quoted(text)} is not written like 2024-05-31T14:30:00Z`);
}

/**
 * The points of all tracks in a GPX 1.0 or 1.1 file in order, or those of its routes if it has no track. The file may
 * have up to 32 MiB, and no custom entity is expanded. Bytes may be in any usual encoding.
 */
export function readGpxTrack(file: string | Uint8Array): TrackPoint[] {
  check('file', file, GPX_FILE);
  if (file.length > LARGEST_FILE) throw refuse('the GPX file is over 32 MiB; cut it down to one drive');
  const text = typeof file === 'string' ? file : decode(file);
  // XML forbids blank space before its declaration, but pasted files have some.
  const document = text.trimStart();
  if (!document.startsWith('<')) throw refuse('this is not a GPX file; export the drive as GPX');

  const found = { trkpt: [] as TrackPoint[], rtept: [] as TrackPoint[] };
  const path: string[] = [];
  let content = '';
  const listAt = (depth: number) => {
    const place = path.slice(1, depth).join('/');
    return place === 'trk/trkseg/trkpt' ? found.trkpt : place === 'rte/rtept' ? found.rtept : undefined;
  };
  const parser = new SaxesParser();
  const gather = (piece: string) => {
    content += piece;
  };
  parser.on('text', gather);
  parser.on('cdata', gather);
  parser.on('opentag', ({ name, attributes: { lat, lon } }) => {
    content = '';
    if (path.push(name.slice(name.indexOf(':') + 1)) > DEEPEST_NESTING)
      throw refuse('it is nested too deeply');
    if (path[0] !== 'gpx') throw refuse(`it holds ${quoted(name)}, not "gpx"; export the drive as GPX`);
    listAt(path.length)?.push({ lat: degreesOf('lat', lat, 90), lon: degreesOf('lon', lon, 180) });
  });
  parser.on('closetag', () => {
    const list = path.pop() === 'time' && content.trim() !== '' ? listAt(path.length) : undefined;
    if (list) list[list.length - 1] = { ...list[list.length - 1], time: timeOf(content.trim()) };
  });
  parser.on('error', (cause) => {
    throw refuse(`bad XML: ${printable(cause.message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 80))}`, cause);
  });
  try {
    parser.write(document).close();
  } catch (cause) {
    if (!(cause instanceof PnError)) throw cause;
    const skipped = text.slice(0, text.length - document.length).split('\n').length - 1;
    throw refuse(`line ${skipped + parser.line} of the GPX file: ${cause.message}`, cause);
  }
  const points = found.trkpt.length > 0 ? found.trkpt : found.rtept;
  if (points.length === 0) throw refuse('the GPX file has no track or route points; export a recorded drive');
  return points;
}
