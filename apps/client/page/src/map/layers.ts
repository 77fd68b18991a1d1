import type { ExpressionSpecification as Expression, LayerSpecification as Layer } from 'maplibre-gl';
import { FONT, majorMarks, minorMarks } from './mark-layers.js';
import type { Palette } from './palette.js';
import { groundLayers, tramLayer } from './scenery-layers.js';

/** The zoom from which streets are named. */
export const NAMES_ZOOM = 12;

/** A position in `ROAD_CLASSES`: 0 is a motorway, 4 a tertiary road, 8 a service road. */
const rank: Expression = ['get', 'rank'];
/** The zoom from which minor streets have casings and tunnels are told apart. Further out that only costs time. */
const CLOSE = 13;
const isClose: Expression = ['>=', ['zoom'], CLOSE];
const isTunnel: Expression = ['all', isClose, ['get', 'tunnel']];
const isFast: Expression = ['<=', rank, 1];

/** Pixels across at each zoom, for motorways, main roads, through roads and minor streets. */
const WIDTHS = [
  [9, [1.4, 0.8, 0.6, 0.4]],
  [12, [2.8, 2, 1.7, 1.1]],
  [14, [5, 4.6, 3.8, 2.4]],
  [16, [11, 11, 9.5, 7]],
  [19, [46, 46, 40, 30]],
] as const;

function byClass<T extends string | number>([fast, main, through, minor]: readonly T[]): Expression {
  return ['step', rank, fast, 2, main, 4, through, 5, minor];
}

function width(isCasing: boolean): Expression {
  const stops = WIDTHS.flatMap(([zoom, widths]): [number, Expression] => [
    zoom,
    [
      '+',
      ['*', byClass(widths), ['case', ['get', 'ramp'], 0.6, 1]],
      isCasing ? Math.min(2, (zoom - 8) / 3.5) : 0,
    ],
  ]);
  return ['interpolate', ['exponential', 1.4], ['zoom'], ...stops];
}

/** A casing and a fill. Roads in one pair merge where they meet; a later pair passes over. */
function roads(id: string, filter: Expression, palette: Palette): Layer[] {
  const inTunnel = id === 'tunnel';
  return [true, false].map((isCasing) => ({
    id: isCasing ? `${id}-casing` : id,
    type: 'line',
    source: 'streets',
    filter: isCasing ? ['all', filter, ['any', isClose, ['<=', rank, 4]]] : filter,
    layout: {
      'line-cap': inTunnel ? 'butt' : ['step', ['zoom'], 'butt', CLOSE, 'round'],
      'line-sort-key': ['-', rank],
    },
    paint: {
      'line-color': byClass(isCasing ? palette.casings : palette.fills),
      'line-width': width(isCasing),
      ...(inTunnel && (isCasing ? { 'line-dasharray': [0.6, 0.4] } : { 'line-opacity': 0.65 })),
    },
  }));
}

function overlay(source: string, fill: string, casing: string): Layer[] {
  return [3, 0].map((extra) => ({
    id: extra ? `${source}-casing` : source,
    type: 'line',
    source,
    layout: { 'line-cap': 'round', 'line-join': 'round' },
    paint: {
      'line-color': extra ? casing : fill,
      'line-width': ['interpolate', ['linear'], ['zoom'], 11, 4 + extra, 18, 9 + extra],
    },
  }));
}

const ARROWS: Layer = {
  id: 'one-way',
  type: 'symbol',
  source: 'streets',
  minzoom: 15,
  filter: ['get', 'oneWay'],
  layout: { 'symbol-placement': 'line', 'symbol-spacing': 110, 'icon-image': 'arrow' },
};

function labels({ label, halo }: Palette): Layer[] {
  const isLegible: Expression = ['>=', ['zoom'], byClass([13, 12, 13, 14])];
  return [
    {
      id: 'names',
      type: 'symbol',
      source: 'names',
      minzoom: NAMES_ZOOM,
      filter: isLegible,
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 180,
        'symbol-sort-key': rank,
        'text-field': ['get', 'name'],
        'text-font': FONT,
        'text-size': ['interpolate', ['linear'], ['zoom'], 12, 10.5, 18, 14],
        'text-max-angle': 42,
        'text-padding': 4,
      },
      paint: { 'text-color': label, 'text-halo-color': halo, 'text-halo-width': 1.4 },
    },
    {
      id: 'numbers',
      type: 'symbol',
      source: 'streets',
      filter: ['all', isFast, ['!=', ['get', 'ref'], ''], ['!', ['get', 'ramp']]],
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 500,
        'text-field': ['get', 'ref'],
        'text-font': FONT,
        'text-size': 10.5,
        'text-padding': 36,
        'text-rotation-alignment': 'viewport',
        'icon-image': 'shield',
        'icon-rotation-alignment': 'viewport',
        'icon-text-fit': 'both',
        'icon-text-fit-padding': [1, 4, 1, 4],
      },
      paint: { 'text-color': '#ffffff' },
    },
  ];
}

/** All that is drawn, from the bottom up. */
export function layersIn(palette: Palette): Layer[] {
  return [
    {
      // A broad band along the streets sets the town off from the open ground.
      id: 'town',
      type: 'line',
      source: 'streets',
      filter: ['>=', rank, 2],
      layout: { 'line-cap': ['step', ['zoom'], 'square', CLOSE - 1, 'round'], 'line-join': 'round' },
      paint: {
        'line-color': palette.town,
        'line-width': ['interpolate', ['exponential', 2], ['zoom'], 9, 2, 17, 512],
      },
    },
    ...groundLayers(palette),
    ...roads('tunnel', isTunnel, palette),
    ...roads('street', ['all', ['!', isTunnel], ['!', isFast]], palette),
    ...roads('motorway', ['all', ['!', isTunnel], isFast], palette),
    tramLayer(palette),
    ARROWS,
    {
      id: 'zones',
      type: 'fill',
      source: 'zones',
      paint: { 'fill-color': palette.lit, 'fill-opacity': 0.28, 'fill-antialias': false },
    },
    {
      id: 'gaps',
      type: 'line',
      source: 'gaps',
      layout: { 'line-cap': 'round' },
      paint: { 'line-color': palette.route, 'line-width': 4, 'line-dasharray': [0, 2] },
    },
    ...overlay('route', palette.route, palette.routeCasing),
    ...overlay('lit', palette.lit, palette.litCasing),
    ...minorMarks(palette),
    ...labels(palette),
    ...majorMarks(palette),
  ];
}
