import type { MapReport, SceneryKind } from '@pn/graph';
import { SCENERY_KINDS } from '@pn/graph/internal';
import type { Places } from '@pn/places';
import type { Scenery } from '@pn/places/scenery';
import { counted } from '../counted.js';

/** The lines of a build's report on its scenery. */
export function describeScenery(scenery: Scenery, leftOut: readonly SceneryKind[]): string[] {
  if (scenery.length === 0) return [];
  const count = (kinds: readonly SceneryKind[]) => scenery.filter(({ kind }) => kinds.includes(kind)).length;
  const buildings = count(['building']);
  const parts = [
    counted(buildings, 'building'),
    counted(count(SCENERY_KINDS.area) - buildings, 'other area'),
    counted(count(SCENERY_KINDS.line), 'line'),
  ];
  const sea = count(['sea']) > 0 ? 'the sea, ' : '';
  const lines = [`Scenery: ${sea}${parts.join(', ')} and ${counted(count(SCENERY_KINDS.label), 'label')}`];
  if (leftOut.length > 0)
    lines.push(
      `Warning: the scenery is too large for one file, so these kinds are left out: ${leftOut.join(', ')}`,
    );
  return lines;
}

export function describeGraph(report: MapReport): string[] {
  const { streets, metres, islands, islandStreets, trapStreets, restrictions, restrictionsDropped } = report;
  const length = `${(metres / 1000).toLocaleString('en', { maximumFractionDigits: 1 })} km`;
  return [
    `Graph: kept ${counted(streets, 'street')} (${length}) and ${counted(restrictions, 'restricted turn')}`,
    `Graph: dropped ${counted(islands, 'island')} (${counted(islandStreets, 'street')}), ${counted(trapStreets, 'one-way trap')} and ${counted(restrictionsDropped, 'restricted turn')} on streets that are gone or cannot be driven`,
  ];
}

export const describePlaces = ({ features, houses, aliases }: Places): string =>
  `Places: ${counted(features.length, 'named place')}, ${counted(houses.length, 'house number')} and ${counted(new Set(aliases.map(({ name }) => name)).size, 'other street name')}`;
