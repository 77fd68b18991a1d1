// A map's bounds are sized on one machine. This tells how much slower another is, by work that no server has a say in.

const POINTS = 512;
/** Milliseconds for one lap on the machine that the bounds are sized on: the least of many runs, rounded up. */
const USUAL_LAP = 0.01;
/** The bounds are twice what that machine needs. */
const HEADROOM = 2;

/** Milliseconds. A run is short, so that some go uninterrupted on a busy machine. */
const RUN = 0.5;
/** The first runs time code that is not compiled yet. Only a slow machine makes them all. */
const MOST = { runs: 200, laps: 20_000, milliseconds: 2000 };

interface SamplePoint {
  readonly lat: number;
  readonly lon: number;
}

/** Measures the way to each point, as snapping does, and queues it in a heap, as a search does. */
function lap(points: readonly SamplePoint[], heap: Float64Array): void {
  for (let size = 0; size < points.length; size++) {
    const { lat, lon } = points[size];
    const distance = Math.sqrt(lat * lat + (lon * Math.cos(lat)) ** 2);
    let at = size;
    for (; at > 0 && heap[(at - 1) >> 1] > distance; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = distance;
  }
}

/** The least power of two by which the bounds must grow on this machine. It is 1 after a few milliseconds on a quick one. */
export function measureSlowness(now: () => number = () => performance.now()): number {
  const points = Array.from({ length: POINTS }, (_, i) => ({
    lat: Math.sin(i + 1),
    lon: Math.sin(i * i + 1),
  }));
  const heap = new Float64Array(POINTS);
  const enough = HEADROOM * USUAL_LAP;
  const began = now();
  let time = began;
  let best = Infinity;
  for (
    let run = 0;
    run < MOST.runs && best > enough && (run < 2 || time - began < MOST.milliseconds);
    run++
  ) {
    // Laps are counted until the clock has moved, since a browser's may tick more slowly than a run lasts.
    const start = time;
    let laps = 0;
    for (; time - start < RUN && laps < MOST.laps; laps++) {
      lap(points, heap);
      time = now();
    }
    // The first run began between two ticks.
    if (run > 0) best = Math.min(best, (time - start) / laps);
  }
  return 2 ** Math.max(0, Math.ceil(Math.log2(best / enough)));
}

let slowness: number | undefined;

/** `measureSlowness`, once for each thread. */
export function slownessHere(): number {
  slowness ??= measureSlowness();
  return slowness;
}
