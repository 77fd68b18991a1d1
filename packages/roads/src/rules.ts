// The types of arguments. What their values may be is checked where they are used.
import { is } from '@pn/core/internal';
import { POSITION } from '@pn/graph/internal';

export const ROAD_OPTIONS = is.options({ serviceRoads: is.flag, places: is.flag });

export const FILE_OPTIONS = is.options({
  at: is.anyNumber,
  label: is.text,
  timeZone: is.text,
  mixedIds: is.flag,
  isColumnOptional: is.flag,
  isSegment: is.callback,
  onWarning: is.callback,
  onNote: is.callback,
});

export const LOCALITY = is.fields({ timeZone: is.text, position: POSITION });

export const REPORT = is.madeBy(
  'the report that readRoads gives',
  is.fields({
    ways: is.fields({ kept: is.count, dropped: is.object }),
    restrictions: is.fields({ kept: is.count, skipped: is.object }),
    missingNodes: is.count,
    barriers: is.count,
    warnings: is.array,
  }),
);
