import { is, type Rule } from '@pn/core/internal';
import { MAP, POSITION } from '@pn/graph/internal';

export const PLACES = is.madeBy(
  'what gatherPlaces or decodePlaces gives',
  is.fields({ features: is.array, houses: is.array, aliases: is.array }),
);

const WITH_PLACES = is.options({ places: PLACES });

export const SEARCHED_MAP: Rule = (map) => MAP(map) ?? WITH_PLACES(map);

const NAMES = is.listOf(is.text);

export const PLACE_SOURCE = is.fields({
  places: is.listOf(
    is.fields({
      position: POSITION,
      names: NAMES,
      category: is.text,
      number: is.text,
      street: is.text,
      town: is.text,
    }),
  ),
  aliases: is.listOf(is.fields({ nodes: is.listOf(POSITION), names: NAMES })),
});
