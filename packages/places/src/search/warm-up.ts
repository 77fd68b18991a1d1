import { PnError } from '@pn/core';
import { check, oncePer } from '@pn/core/internal';
import type { MapWithPlaces } from '../file/places.js';
import { SEARCHED_MAP } from '../rules.js';
import { cornersOf } from '../streets/landmarks.js';
import { sitesOf } from '../streets/locate.js';
import type { Phrase } from '../text/words.js';
import { directoryOf } from './catalogue.js';
import { findPlace } from './search.js';
import { allowanceOf } from './timing.js';

/** Does all the work of search that depends on no query, and runs it on dummy ones so that its code is compiled. */
export const warmSearch: (map: MapWithPlaces) => void = oncePer((map: MapWithPlaces): true => {
  check('map', map, SEARCHED_MAP);
  const { gazetteer, titles, postalStreets, towns } = directoryOf(map);
  for (const name of gazetteer.names) sitesOf(name);
  cornersOf(gazetteer);
  allowanceOf(map);
  const spell = (name?: Phrase) => name?.words.slice(0, 6).join(' ') ?? 'main street';
  // Two names that follow each other are likely to cross. The added letter takes the path of a typo.
  const crossing = `${spell(gazetteer.names[0])} & ${spell(gazetteer.names[1])}`;
  const town = towns.areas.at(0)?.label.slice(0, 40) ?? '';
  const others = map.places ? [`${spell(titles[0])}, ${town}`, `1 ${spell(postalStreets[0])}, ${town}`] : [];
  for (const query of [crossing, `q${crossing}`, '0,0', ...others]) {
    try {
      findPlace(map, query);
    } catch (error) {
      if (!(error instanceof PnError)) throw error;
    }
  }
  return true;
});
