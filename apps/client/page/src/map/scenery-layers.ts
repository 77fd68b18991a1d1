import type { ExpressionSpecification as Expression, LayerSpecification as Layer } from 'maplibre-gl';
import type { Palette } from './palette.js';
import type { SurfaceKind } from './scenery.js';

/** The zoom from which buildings and paths are drawn. */
export const BUILDINGS_ZOOM = 14;

const isOneOf = (...kinds: SurfaceKind[]): Expression => ['in', ['get', 'kind'], ['literal', kinds]];

const byZoom = (...stops: number[]): Expression => ['interpolate', ['exponential', 1.5], ['zoom'], ...stops];

function fill(kinds: SurfaceKind[], colour: string): Layer {
  return {
    id: kinds[0],
    type: 'fill',
    source: 'land',
    filter: isOneOf(...kinds),
    paint: { 'fill-color': colour },
  };
}

interface Stroke {
  readonly colour: string;
  readonly width: Expression;
  readonly from?: number;
  readonly dashes?: number[];
}

function line(id: string, kind: SurfaceKind, { colour, width, from = 0, dashes }: Stroke): Layer {
  return {
    id,
    type: 'line',
    source: kind === 'path' ? 'close' : 'land',
    minzoom: from,
    filter: isOneOf(kind),
    layout: { 'line-join': 'round' },
    paint: { 'line-color': colour, 'line-width': width, ...(dashes && { 'line-dasharray': dashes }) },
  };
}

/** What lies under the streets, from the bottom up. */
export const groundLayers = ({ town, scenery: colours }: Palette): Layer[] => [
  fill(['sea'], colours.water),
  fill(['island'], town),
  fill(['industry'], colours.industry),
  fill(['campus'], colours.campus),
  fill(['park'], colours.park),
  fill(['wood'], colours.wood),
  line('stream', 'stream', { colour: colours.water, width: byZoom(11, 0.6, 18, 4), from: 11 }),
  line('river', 'river', { colour: colours.water, width: byZoom(9, 1, 18, 12) }),
  fill(['sand'], colours.sand),
  fill(['water'], colours.water),
  fill(['square'], colours.square),
  line('taxiway', 'taxiway', { colour: colours.runway, width: byZoom(11, 0.6, 18, 40), from: 11 }),
  line('runway', 'runway', { colour: colours.runway, width: byZoom(9, 1.5, 18, 130) }),
  line('promenade', 'promenade', { colour: colours.square, width: byZoom(13, 1.2, 16, 5, 19, 24), from: 13 }),
  {
    id: 'building',
    type: 'fill',
    source: 'close',
    minzoom: BUILDINGS_ZOOM,
    filter: isOneOf('building'),
    paint: {
      'fill-color': colours.building,
      'fill-outline-color': ['interpolate', ['linear'], ['zoom'], 15, colours.building, 16.5, colours.wall],
      'fill-opacity': ['interpolate', ['linear'], ['zoom'], BUILDINGS_ZOOM, 0.35, BUILDINGS_ZOOM + 1.5, 1],
    },
  },
  line('path', 'path', { colour: colours.path, width: byZoom(15, 0.8, 19, 2.5), from: 15, dashes: [3, 2] }),
  line('railway', 'railway', { colour: colours.rail, width: byZoom(10, 0.7, 15, 1.5, 19, 5) }),
  line('sleepers', 'railway', {
    colour: colours.square,
    width: byZoom(15, 1, 19, 3),
    from: 15,
    dashes: [5, 5],
  }),
];

/** Trams run in the street, and so over it. */
export const tramLayer = ({ scenery }: Palette): Layer =>
  line('tram', 'tram', { colour: scenery.rail, width: byZoom(15, 0.5, 19, 1.6), from: 15 });
