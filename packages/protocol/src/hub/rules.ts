import { is } from '@pn/core/internal';
import { MAP_HASH, TURN_MAP } from '@pn/graph/internal';

export const HASHED_MAP = is.fields({ map: TURN_MAP, hash: MAP_HASH });

export const HUB_PLAN = is.madeBy('what planHub gives', is.fields({ order: is.builtIn('Int32Array') }));

/** Their arrays are checked against their index. */
export const HUB_TABLES = is.madeBy('what computeHubTables gives', is.fields({ index: is.bytes }));

export const LOAD_OPTIONS = is.options({ random: is.callback });
