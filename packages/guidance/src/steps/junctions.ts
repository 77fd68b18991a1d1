import { oncePer } from '@pn/core/internal';
import type { PublicMap } from '@pn/graph';
import { surroundingsOf } from '@pn/graph/internal';
import { readNaming, signFor } from './roads.js';
import { findRings } from './seeing/rings.js';

/** What is worked out once for a map. All else that steps need is looked up near the route, within fixed limits. */
export const surveyOf = oncePer((map: PublicMap) => {
  const around = surroundingsOf(map);
  for (const { roads } of map.details?.sideStreets ?? []) {
    for (const road of roads) {
      readNaming(road);
      signFor(road);
    }
  }
  return { around, ringAt: findRings(around), hasDetails: map.details !== undefined };
});

export type Survey = ReturnType<typeof surveyOf>;
