import { check } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { EXPORT_OPTIONS, ROUTE_LINES } from '../rules.js';
import type { Step } from '../steps/step.js';
import { CREDIT, type ExportOptions, type RouteLine, roundDegrees, routesOf } from './contents.js';

/** What XML 1.0 (section 2.2) cannot hold even as a character reference: most controls, and lone surrogates. */
const ILLEGAL = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A parser would turn a bare carriage return into a line feed. */
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

function element(tag: string, text: string | undefined): string {
  if (!text) return '';
  return `<${tag}>${text.replace(ILLEGAL, '\ufffd').replace(/[&<>\r]/g, (mark) => ESCAPES[mark])}</${tag}>`;
}

/** The schema wants decimals without an exponent, and a longitude below 180. */
function attributesOf(position: Position): string {
  const [lat, lon] = [position.lat, position.lon].map(roundDegrees);
  return `lat="${lat.toFixed(7)}" lon="${(lon === 180 ? -180 : lon).toFixed(7)}"`;
}

function routePoint({ maneuver, name, ref }: Step, instruction: string | undefined): string {
  const [lon, lat] = maneuver.location;
  const texts = element('name', name || ref) + element('desc', instruction) + element('type', maneuver.type);
  return `<rtept ${attributesOf({ lat, lon })}>${texts}</rtept>`;
}

const block = (tag: string, lines: readonly string[]): string[] => [
  `<${tag}>`,
  ...lines.filter(Boolean).map((line) => `  ${line}`),
  `</${tag}>`,
];

/**
 * A GPX 1.1 document: a track with one segment for each route and, if steps are given, a `rte` of their manoeuvres. It
 * holds no time. A character that XML cannot hold becomes U+FFFD.
 */
export function toGpx(routes: RouteLine | readonly RouteLine[], options: ExportOptions = {}): string {
  check('routes', routes, ROUTE_LINES);
  check('options', options, EXPORT_OPTIONS);
  const { steps = [], instructions } = options;
  const title = element('name', options.name);
  const segments = routesOf(routes, options).flatMap(({ coordinates }) =>
    block(
      'trkseg',
      coordinates.map((position) => `<trkpt ${attributesOf(position)}/>`),
    ),
  );
  const points = steps.map((step, i) => routePoint(step, instructions?.[i]));
  const body = [
    ...block('metadata', [
      title,
      `<copyright author="${CREDIT.author}">${element('license', CREDIT.licence)}</copyright>`,
      `<link href="${CREDIT.page}">${element('text', `© ${CREDIT.author}`)}</link>`,
    ]),
    ...(points.length > 0 ? block('rte', [title, ...points]) : []),
    ...block('trk', [title, ...segments]),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="private-navigation" xmlns="http://www.topografix.com/GPX/1/1">',
    ...body.map((line) => `  ${line}`),
    '</gpx>\n',
  ].join('\n');
}
