import type { Lane, Step } from '@pn/guidance';

/** The way taken, and faintly the way not taken, as paths on a 24 by 24 grid. All bear right; left is their mirror. */
type IconPaths = readonly [taken: string, other?: string];

const STRAIGHT = 'M12 21V4M7 9l5-5 5 5';
const SLIGHT = 'M9 21v-6q0-2 1.5-3.5L18 4m-6.5 0H18v6.5';
const U_TURN = 'M6 21V9a5 5 0 0 1 10 0v8m-4.5-4 4.5 4.5 4.5-4.5';

const TURNS: Readonly<Record<string, string>> = {
  straight: STRAIGHT,
  slight: SLIGHT,
  sharp: 'M6 21V5l12 12m0-6.5V17h-6.5',
  uturn: U_TURN,
};
const SQUARE_TURN = 'M6 21v-8q0-4 4-4h10m-4.5-5 5 5-5 5';

const RING = 'M14 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0';
const ROUNDABOUT: IconPaths = ['M10 22v-6a4 4 0 0 0 2.8-6.8L19 3m-5.5 0H19v5.5', RING];

const SPECIAL: Partial<Record<Step['maneuver']['type'], IconPaths>> = {
  depart: ['M12 15V3M7.5 7.5 12 3l4.5 4.5M15 18.5a3 3 0 1 1-6 0 3 3 0 0 1 6 0'],
  arrive: ['M6 21V4h13l-3 4.5 3 4.5H6'],
  merge: ['M5 21c0-6 7-5 7-11V4M7 9l5-5 5 5', 'M19 21c0-6-7-5-7-11'],
  fork: ['M12 21v-6q0-2 1.5-3.5L20 5m-5.5 0H20v5.5', 'M12 15q0-2-1.5-3.5L4 5'],
  'off ramp': ['M7 21v-3q0-2 1.5-3.5L18 5m-6.5 0H18v6.5', 'M7 18V3'],
  roundabout: ROUNDABOUT,
  rotary: ROUNDABOUT,
  'exit roundabout': ROUNDABOUT,
  'exit rotary': ROUNDABOUT,
};

/** Where each turn bends, and so where the ring of a small roundabout goes. */
const BENDS: Readonly<Record<string, string>> = {
  straight: '12 14',
  slight: '9 14',
  sharp: '6 6',
  uturn: '11 9',
};
const smallRingAt = (centre = '7.5 10.5'): string => `M${centre}m4 0a4 4 0 1 1-8 0 4 4 0 0 1 8 0`;

const VEHICLES: Partial<Record<Step['mode'], IconPaths>> = {
  ferry: ['M3 13h18l-3 5H6zm4 0V8h10v5M12 8V4', 'M3 21h18'],
  train: ['M6 4h12v13H6zm0 7h12M9 17l-2 4m8-4 2 4'],
};

function drawingOf({ maneuver: { type, modifier = 'straight' }, mode }: Step): IconPaths {
  const [shape] = modifier.split(' ');
  const turn = TURNS[shape] ?? SQUARE_TURN;
  if (type === 'roundabout turn') return [turn, smallRingAt(BENDS[shape])];
  if (type === 'fork' && modifier === 'straight') return [turn];
  return (type === 'arrive' ? undefined : VEHICLES[mode]) ?? SPECIAL[type] ?? [turn];
}

export function ManeuverIcon({ step }: { step: Step }) {
  const { modifier = 'straight' } = step.maneuver;
  const [taken, other] = drawingOf(step);
  // A U-turn crosses the oncoming lane, and a roundabout turns the way that the country drives.
  const drivesLeft = step.driving_side === 'left';
  const isMirrored = other === RING ? drivesLeft : taken === U_TURN ? !drivesLeft : modifier.endsWith('left');
  return (
    <svg class="maneuver" viewBox="0 0 24 24" aria-hidden="true">
      <g transform={isMirrored ? 'matrix(-1 0 0 1 24 0)' : undefined}>
        {other && <path d={other} opacity="0.35" />}
        <path d={taken} />
      </g>
    </svg>
  );
}

/** A lane's arrows share one stem. All bear right. */
const LANE_ARROWS: Readonly<Record<string, string>> = {
  straight: 'M12 22V3M8.5 6.5 12 3l3.5 3.5',
  slight: 'M12 22v-7q0-2 1.5-3.5L20 5m-4.5 0H20v4.5',
  merge: 'M12 22v-7q0-2 1.5-3.5L20 5m-4.5 0H20v4.5',
  sharp: 'M12 22V9l8 8m0-4.5V17h-4.5',
  uturn: 'M12 22V9a3.5 3.5 0 0 1 7 0v7m-3-3 3 3 3-3',
};
const LANE_TURN = 'M12 22v-6q0-4 4-4h6m-3.5-3.5L22 12l-3.5 3.5';

export function LaneIcon({ lane, side }: { lane: Lane; side: Step['driving_side'] }) {
  const arrows = lane.indications.filter((arrow) => arrow !== 'none');
  return (
    <svg class="maneuver" viewBox="0 0 24 24" aria-hidden="true" opacity={lane.valid ? 1 : 0.35}>
      {(arrows.length > 0 ? arrows : ['straight']).map((arrow) => {
        const isMirrored = arrow === 'uturn' ? side === 'right' : arrow.endsWith('left');
        return (
          <path
            key={arrow}
            d={LANE_ARROWS[arrow.split(' ')[0]] ?? LANE_TURN}
            transform={isMirrored ? 'matrix(-1 0 0 1 24 0)' : undefined}
          />
        );
      })}
    </svg>
  );
}
