import type { SceneryKind } from '@pn/graph';
import type { ExpressionSpecification as Expression, SymbolLayerSpecification as Layer } from 'maplibre-gl';
import type { Palette } from './palette.js';

/** With no `glyphs` in the style, MapLibre draws labels in the device's own fonts. */
export const FONT = ['Helvetica Neue', 'Segoe UI', 'Roboto', 'Arial'];
/** It takes the weight and the slant from the first name. */
const styled = (style: string) => [`Sans ${style}`, ...FONT];

const kind: Expression = ['get', 'kind'];

function marks(
  kinds: SceneryKind[],
  colour: string | Expression,
  halo: string,
  layout: Layer['layout'],
): Layer {
  return {
    id: `${kinds[0]}-names`,
    type: 'symbol',
    source: 'marks',
    filter: ['all', ['in', kind, ['literal', kinds]], ['>=', ['zoom'], ['get', 'from']]],
    layout: {
      'symbol-sort-key': ['get', 'order'],
      'text-field': ['get', 'name'],
      'text-font': FONT,
      'text-size': 11.5,
      'text-max-width': 8,
      'text-padding': 6,
      ...layout,
    },
    paint: { 'text-color': colour, 'text-halo-color': halo, 'text-halo-width': 1.3 },
  };
}

/** The names that give way to those of streets. */
export const minorMarks = ({ halo, label, scenery }: Palette): Layer[] => [
  { ...marks(['promenade'], label, halo, { 'symbol-placement': 'line' }), minzoom: 15 },
  {
    ...marks(['neighbourhood'], scenery.districtName, halo, { 'text-size': 12, 'text-padding': 20 }),
    maxzoom: 17.5,
  },
];

/** The names that those of streets give way to. A later layer wins. */
export function majorMarks({ halo, label, scenery }: Palette): Layer[] {
  const water = { 'text-font': styled('Italic'), 'text-size': 12.5, 'text-letter-spacing': 0.05 };
  const icons: SceneryKind[] = ['sight', 'worship', 'venue', 'college', 'hospital', 'green', 'peak'];
  const transport: SceneryKind[] = ['station', 'metro', 'airport'];
  const colour: Expression = [
    'match',
    kind,
    ['green', 'peak'],
    scenery.parkName,
    transport,
    scenery.stopName,
    label,
  ];
  return [
    {
      ...marks(['river'], scenery.waterName, scenery.water, {
        ...water,
        'symbol-placement': 'line',
        'symbol-spacing': 400,
      }),
      minzoom: 12,
    },
    marks(['waters'], scenery.waterName, scenery.water, water),
    marks([...icons, ...transport], colour, halo, {
      'icon-image': kind,
      'icon-padding': 6,
      'text-anchor': 'top',
      'text-offset': [0, 0.95],
      'text-size': 11,
      'text-padding': 4,
    }),
    {
      ...marks(['district'], scenery.districtName, halo, {
        'text-font': styled('Bold'),
        'text-size': ['interpolate', ['linear'], ['zoom'], 11, 10, 15, 13],
        'text-transform': 'uppercase',
        'text-padding': 10,
      }),
      maxzoom: 15,
    },
    {
      ...marks(['city', 'town'], scenery.townName, halo, {
        'text-font': styled('Bold'),
        'text-size': ['match', kind, 'city', 18, 13],
      }),
      maxzoom: 15,
    },
  ];
}
