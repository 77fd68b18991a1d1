import { type HubFigures, sizesOf } from './hub/figures.js';
import { figure } from './table.js';

const WIDTH = 300;
const HEIGHT = 240;
const MARGIN = 44;

/** Where each value lies along an axis of that length, by its logarithm. */
function logarithmic(values: readonly number[], length: number): number[] {
  const [low, high] = [Math.min(...values), Math.max(...values)].map(Math.log);
  return values.map(
    (value) => MARGIN + ((length - 2 * MARGIN) * (Math.log(value) - low)) / (high - low || 1),
  );
}

function panel(
  title: string,
  junctions: readonly number[],
  values: readonly number[],
  index: number,
): string {
  const xs = logarithmic(junctions, WIDTH).map(Math.round);
  const ys = logarithmic(values, HEIGHT).map((y) => Math.round(HEIGHT - y));
  const base = HEIGHT - MARGIN + 10;
  const points = xs.map(
    (x, i) =>
      `<circle cx="${x}" cy="${ys[i]}" r="3.5" fill="#1f6feb"/><text x="${x - 7}" y="${ys[i] - 6}" text-anchor="end">${figure(values[i])}</text><text x="${x}" y="${base + 14}">${figure(junctions[i])}</text>`,
  );
  return `<g transform="translate(${index * WIDTH})"><text x="${WIDTH / 2}" y="18" font-weight="bold">${title}</text>
<path d="M20 ${base}H${WIDTH - 20}" stroke="#888"/><text x="${WIDTH / 2}" y="${base + 29}">junctions</text>
<polyline points="${xs.map((x, i) => `${x},${ys[i]}`).join(' ')}" fill="none" stroke="#1f6feb"/>
${points.join('\n')}</g>`;
}

/** How a trip of `hub` and its server grow with the map, as an SVG with logarithmic axes. */
export function plotGrowth(cities: readonly HubFigures[]): string {
  const sorted = cities.toSorted((a, b) => a.map.junctions - b.map.junctions);
  const series = Object.entries({
    'Records scanned, MB': sorted.map((city) => sizesOf(city).scannedBytes / 1e6),
    'A trip of hub, s': sorted.map(({ tripSeconds }) => tripSeconds),
    'Its bytes, MB': sorted.map(({ bytesUp, bytesDown }) => (bytesUp + bytesDown) / 1e6),
    "The server's memory, MB": sorted.map(({ serving }) => serving.peakMb),
  });
  const junctions = sorted.map(({ map }) => map.junctions);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${series.length * WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="11" text-anchor="middle">
<title>Growth with the size of the map</title><rect width="100%" height="100%" fill="#fff"/>
${series.map(([title, values], index) => panel(title, junctions, values, index)).join('\n')}
</svg>\n`;
}
