import type { PublicMap, Street } from '@pn/graph';
import type { Scenery } from '@pn/places/scenery';
import { type GeoJSONSource, LngLatBounds, type Map as MapLibre, type StyleSpecification } from 'maplibre-gl';
import { type DrawnRoad, roadsOf } from './chains.js';
import { uncrowded } from './crowding.js';
import { NAMES_ZOOM } from './layers.js';
import { closeFeatures, landFeatures, markFeatures } from './scenery.js';
import { BUILDINGS_ZOOM } from './scenery-layers.js';
import { type Features, nameFeatures, streetFeatures, stubsOf } from './streets.js';

export const EMPTY: Features = { type: 'FeatureCollection', features: [] };

type LayerSource = 'streets' | 'names' | 'land' | 'close' | 'marks' | 'route' | 'lit' | 'gaps' | 'zones';

/** Degrees round the view in which buildings are made ready. It is about a kilometre. */
const MARGIN = 0.012;

/** What the layers draw. That which is seen only close up is handed over, from memory, when the view comes near. */
export class LayerSources {
  readonly #data: Record<LayerSource, Features>;
  readonly #streets: (readonly Street[])[];
  #roads: readonly DrawnRoad[];
  #scenery: Scenery = [];
  #built: { readonly bounds: LngLatBounds; readonly level: number } | undefined;
  #map: MapLibre | undefined;

  constructor(maps: readonly PublicMap[]) {
    this.#streets = maps.map(({ streets }) => streets);
    this.#roads = this.#streets.flatMap((streets) => roadsOf(streets));
    // MapLibre makes tiles in this order, so a slow device shows the route before it starts on the buildings.
    this.#data = {
      route: EMPTY,
      lit: EMPTY,
      gaps: EMPTY,
      zones: EMPTY,
      streets: streetFeatures(this.#roads),
      names: EMPTY,
      land: EMPTY,
      marks: EMPTY,
      close: EMPTY,
    };
  }

  get specification(): StyleSpecification['sources'] {
    const sourceOf = (data: Features) => ({ type: 'geojson', data, maxzoom: 17, tolerance: 0.6 }) as const;
    return Object.fromEntries(Object.entries(this.#data).map(([id, data]) => [id, sourceOf(data)]));
  }

  /** For a map whose style, made from `specification`, is still loading. */
  attach(map: MapLibre): void {
    const given = { ...this.#data };
    map.once('style.load', () => {
      this.#map = map;
      for (const source of Object.keys(given) as LayerSource[])
        if (this.#data[source] !== given[source]) this.#send(source);
      this.#follow();
    });
    map.on('moveend', () => this.#follow());
  }

  set(source: LayerSource, data: Features): void {
    if (data === this.#data[source]) return;
    this.#data[source] = data;
    this.#send(source);
  }

  addStubs(maps: readonly PublicMap[]): void {
    const stubs = maps.flatMap((map) => roadsOf(stubsOf(map)));
    if (stubs.length === 0) return;
    this.#streets.push(...maps.map(stubsOf));
    this.#roads = this.#roads.concat(stubs);
    this.set('streets', streetFeatures(this.#roads));
    if (this.#data.names !== EMPTY) this.set('names', nameFeatures(this.#streets));
  }

  setScenery(scenery: Scenery): void {
    if (scenery.length === 0) return;
    this.#scenery = uncrowded(scenery);
    this.#built = undefined;
    this.set('land', landFeatures(this.#scenery));
    this.set('marks', markFeatures(this.#scenery));
    this.#follow();
  }

  #send(source: LayerSource): void {
    this.#map?.getSource<GeoJSONSource>(source)?.setData(this.#data[source]);
  }

  #follow(): void {
    if (!this.#map) return;
    const zoom = this.#map.getZoom();
    if (zoom >= NAMES_ZOOM && this.#data.names === EMPTY) this.set('names', nameFeatures(this.#streets));
    if (zoom < BUILDINGS_ZOOM || this.#scenery.length === 0) return;
    const [[west, south], [east, north]] = this.#map.getBounds().toArray();
    const around = (margin: number) =>
      new LngLatBounds([
        west - margin,
        Math.max(-90, south - margin),
        east + margin,
        Math.min(90, north + margin),
      ]);
    // A shape is chosen by a few of its points, which may lie off the screen.
    const corners = around(MARGIN / 3).toArray();
    const level = Math.min(Math.floor(zoom), BUILDINGS_ZOOM + 2);
    const built = this.#built;
    // From further out there may have been too many to take them all.
    if (built && level <= built.level && corners.every((corner) => built.bounds.contains(corner))) return;
    this.#built = { bounds: around(MARGIN), level };
    this.set('close', closeFeatures(this.#scenery, this.#built.bounds));
  }
}
