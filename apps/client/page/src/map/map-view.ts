import type { City, Fix } from '@pn/client/browser';
import {
  AttributionControl,
  LngLatBounds,
  Map as MapLibre,
  NavigationControl,
  prewarm,
  type StyleSpecification,
  setWorkerUrl,
} from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?url';
import { MAP } from '../text/map.js';
import { addImages } from './images.js';
import { layersIn } from './layers.js';
import { DARK, LIGHT } from './palette.js';
import { EMPTY, LayerSources } from './sources.js';
import { type Line, linesFeature, lonLatOf } from './streets.js';

const CREDIT = MAP.contributors(
  '<a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a>',
);

/** The most milliseconds to wait for drawing to end. A hidden tab never draws, and a user may keep panning. */
const LONGEST_WAIT = 2000;
/** Pixels around what is framed. A pin stands above its place. */
const PADDING = { top: 56, right: 56, bottom: 36, left: 36 };
/** A map of fewer pixels in height has no room for that. */
const SHORT = 200;
const CLOSE_ZOOM = 16.5;

const darkScheme = matchMedia('(prefers-color-scheme: dark)');

function boundsOf(positions: Line): LngLatBounds {
  return positions.reduce((bounds, position) => bounds.extend(lonLatOf(position)), new LngLatBounds());
}

const cornersOf = ({ entry: { bounds } }: City): Line => [
  { lon: bounds[0], lat: bounds[1] },
  { lon: bounds[2], lat: bounds[3] },
];

// MapLibre's worker starts up while the public map is still being decoded.
setWorkerUrl(workerUrl);
prewarm();

/** Draws public maps, and routes over them. It fetches nothing. */
export class MapView {
  readonly map: MapLibre;
  /** Resolves when the streets are first on the screen. */
  readonly drawn: Promise<unknown>;
  readonly sources: LayerSources;
  readonly #extent: LngLatBounds;
  readonly #restyle = () => this.map.setStyle(this.#style());

  /** Throws where there is no WebGL. */
  constructor(container: HTMLElement, cities: readonly City[]) {
    this.sources = new LayerSources(cities.map(({ map }) => map));
    this.#extent = boundsOf(cities.flatMap(cornersOf));
    this.map = new MapLibre({
      container,
      style: this.#style(),
      bounds: this.#extent,
      fitBoundsOptions: { padding: 12, maxZoom: CLOSE_ZOOM },
      maxZoom: 19,
      maxPitch: 0,
      dragRotate: false,
      renderWorldCopies: false,
      fadeDuration: 0,
      validateStyle: false,
      attributionControl: false,
      locale: {
        'Map.Title': MAP.canvas,
        'NavigationControl.ZoomIn': MAP.zoomIn,
        'NavigationControl.ZoomOut': MAP.zoomOut,
      },
    });
    this.map.setMinZoom(Math.max(0, this.map.getZoom() - 2));
    this.map.touchZoomRotate.disableRotation();
    this.map.keyboard.disableRotation();
    this.map.addControl(new AttributionControl({ compact: false, customAttribution: CREDIT }));
    this.map.addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
    this.map.once('style.load', () => addImages(this.map));
    this.sources.attach(this.map);
    this.drawn = this.map.once('load');
    darkScheme.addEventListener('change', this.#restyle);
  }

  /** Replaces the lines of the route, of its gaps, or of the step that is lit. */
  draw(source: 'route' | 'gaps' | 'lit', lines: readonly Line[]): void {
    this.sources.set(source, lines.length > 0 ? linesFeature(lines) : EMPTY);
  }

  covers(position: Fix): boolean {
    return this.#extent.contains(lonLatOf(position));
  }

  frame(positions: Line, animate: boolean): void {
    this.map.resize();
    this.map.fitBounds(boundsOf(positions), {
      padding: this.map.getContainer().clientHeight < SHORT ? PADDING.bottom / 2 : PADDING,
      maxZoom: CLOSE_ZOOM,
      animate,
      duration: 500,
    });
  }

  /** Moves only if it must, and at once, since a trip may be waiting. */
  reveal(positions: Line): void {
    const view = this.map.getBounds();
    if (positions.every((position) => view.contains(lonLatOf(position)))) return;
    if (positions.length > 1) this.frame(positions, false);
    else this.map.jumpTo({ center: lonLatOf(positions[0]) });
  }

  /** Turns the map the way that the car points, with more of it ahead than behind. */
  follow(car: Fix): void {
    this.map.easeTo({
      center: lonLatOf(car),
      zoom: Math.max(this.map.getZoom(), CLOSE_ZOOM - 0.5),
      bearing: car.heading ?? this.map.getBearing(),
      offset: [0, car.heading === undefined ? 0 : this.map.getContainer().clientHeight / 4],
      animate: false,
    });
  }

  async atRest(): Promise<void> {
    const timeUp = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT));
    // By the second frame the page has been laid out, and has asked for whatever it wants drawn.
    const frame = () => new Promise(requestAnimationFrame);
    const idle = frame()
      .then(frame)
      .then(() => (this.map.loaded() && !this.map.isMoving() ? undefined : this.map.once('idle')));
    await Promise.race([idle, timeUp]);
  }

  remove(): void {
    darkScheme.removeEventListener('change', this.#restyle);
    this.map.remove();
  }

  #style(): StyleSpecification {
    return {
      version: 8,
      sources: this.sources.specification,
      layers: layersIn(darkScheme.matches ? DARK : LIGHT),
    };
  }
}
