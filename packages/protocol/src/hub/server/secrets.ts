import { type Random, wordsOf } from '@pn/core';
import { KEY_BYTES } from '../../records/record.js';
import type { HubDerivations } from '../derivations.js';
import { largest } from '../index-file.js';
import type { HubLayout } from '../layout.js';
import { outcomeBits, type SlotKind } from '../outcome.js';
import { KEY_WORDS, TAG_WORDS, TICKET_WORDS } from '../record-format.js';
import { type BothSides, eachSide } from '../sides.js';
import type { LoadedHubTables } from './load.js';
import { maskProducts } from './tags.js';

/** What the server draws for one side of one trip, besides the keys of its ends. */
export interface SideSecrets {
  readonly gateKeys: Uint32Array;
  /** M: one for each position. */
  readonly masks: Uint32Array;
  /** For each length of a label, what turns its stored product into its tag. The first is μ. */
  readonly tagMasks: Uint32Array;
  /** For each stop, long enough for a gate's slot and ticket, and for each hub. */
  readonly pads: Readonly<Record<SlotKind, Uint32Array>>;
  /** The four of a trip add up to zero. */
  readonly timeMasks: Readonly<Record<SlotKind, number>>;
}

export interface TripSecrets extends BothSides<SideSecrets> {
  /** For each value, a key for each bit of the outcome. */
  readonly padKeys: readonly Uint8Array[];
}

export function drawSecrets(
  { index, format }: HubLayout,
  tables: LoadedHubTables,
  derive: HubDerivations,
  random: Random,
): TripSecrets {
  const { positions } = index;
  const words = (count: number) => wordsOf(random(4 * count));
  const padKeys = [0, 1].map(() => random(KEY_BYTES * outcomeBits(index)));
  const timeMasks = words(4);
  timeMasks[3] = -(timeMasks[0] + timeMasks[1] + timeMasks[2]);

  const sides = eachSide((side, number) => {
    const padsOf = (kind: SlotKind, count: number, padWords: number) =>
      derive.pads({ side, kind, shape: index, words: padWords }, 0, count, padKeys);
    const masks = words(positions);
    return {
      gateKeys: words(KEY_WORDS * (tables[side].gatePlaces.length - 1)),
      masks,
      tagMasks: maskProducts(tables.tags[side].columns, masks, words(TAG_WORDS)),
      pads: {
        local: padsOf('local', largest(index[side].stops), format.localWords + TICKET_WORDS),
        core: padsOf('core', positions, format.coreWords),
      },
      timeMasks: { local: timeMasks[2 * number], core: timeMasks[2 * number + 1] },
    };
  });
  return { ...sides, padKeys };
}
