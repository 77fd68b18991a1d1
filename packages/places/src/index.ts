export { parsePosition } from './coordinates/position.js';
export { gatherPlaces } from './file/gather.js';
export type { MapWithPlaces, Places } from './file/places.js';
export { decodePlaces, encodePlaces } from './file/places-file.js';
export type { Place } from './search/present.js';
export { createSearch, findPlace, type Search } from './search/search.js';
export { searchBound } from './search/timing.js';
export { warmSearch } from './search/warm-up.js';
