import type { Map as MapLibre } from 'maplibre-gl';

const PIXEL_RATIO = 2;

const TRAIN =
  'M13 10h14l2 2v12l-2 2H13l-2-2V12zm1 3v6h12v-6zm0 8v3h3v-3zm9 0v3h3v-3zm-9 6h3l-3 4h-3zm9 0h3l3 4h-3z';

/** Each landmark's colour, and its sign on a disc 40 across. */
const LANDMARKS = {
  station: ['#3b6fc4', TRAIN],
  metro: ['#3b6fc4', 'M10 28V12h4l6 9 6-9h4v16h-4v-9l-6 9-6-9v9z'],
  airport: ['#3b6fc4', 'm20 7 2 3v6l10 6v3l-10-3v5l3 3v2l-5-2-5 2v-2l3-3v-5L8 25v-3l10-6v-6z'],
  hospital: ['#d2504b', 'M17 10h6v7h7v6h-7v7h-6v-7h-7v-6h7z'],
  college: ['#8a7350', 'm20 10 13 7-13 7-13-7zm-7 12 7 4 7-4v5l-7 4-7-4z'],
  sight: ['#a8683a', 'm20 8 11 8H9zm-8 10h3v8h-3zm6.5 0h3v8h-3zm6.5 0h3v8h-3zm-15 9h20v3H10z'],
  worship: ['#857d92', 'm20 7 4 7v5l6 4v7h-8v-6h-4v6h-8v-7l6-4v-5z'],
  venue: ['#a55a9b', 'm20 8 3.2 8.2 8.8.5-6.8 5.6 2.2 8.5-7.4-4.8-7.4 4.8 2.2-8.5L8 16.7l8.8-.5z'],
  green: ['#559446', 'm20 7 7 10h-3l6 9h-8v6h-4v-6h-8l6-9h-3z'],
  peak: ['#7f8a58', 'm18 10 6 10 2-3 6 11H8z'],
} as const;

function draw(width: number, height: number, paint: (pen: CanvasRenderingContext2D) => void): ImageData {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) return new ImageData(width, height);
  paint(pen);
  return pen.getImageData(0, 0, width, height);
}

/** Draws the style's icons, in colours that suit both palettes, so that no sprite is fetched. */
export function addImages(map: MapLibre): void {
  const arrow = draw(26, 14, (pen) => {
    Object.assign(pen, { strokeStyle: '#949ba6', lineWidth: 2.5, lineCap: 'round', lineJoin: 'round' });
    pen.stroke(new Path2D('M2 7h21m-6-5 6 5-6 5'));
  });
  const shield = draw(32, 32, (pen) => {
    pen.fillStyle = '#5b6675';
    pen.roundRect(0, 0, 32, 32, 7);
    pen.fill();
  });
  for (const [name, [colour, sign]] of Object.entries(LANDMARKS)) {
    const badge = draw(40, 40, (pen) => {
      Object.assign(pen, { fillStyle: colour, strokeStyle: '#ffffff', lineWidth: 2 });
      pen.arc(20, 20, 18.5, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
      pen.fillStyle = '#ffffff';
      pen.fill(new Path2D(sign), 'evenodd');
    });
    map.addImage(name, badge, { pixelRatio: PIXEL_RATIO });
  }
  map.addImage('arrow', arrow, { pixelRatio: PIXEL_RATIO });
  map.addImage('shield', shield, { pixelRatio: PIXEL_RATIO, stretchX: [[8, 24]], stretchY: [[8, 24]] });
}
