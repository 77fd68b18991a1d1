const BY_DAY = {
  water: '#a3d0ea',
  park: '#d0e5b5',
  wood: '#b9d9a2',
  sand: '#f6ecc4',
  campus: '#efe5d0',
  industry: '#e5e1e2',
  square: '#f9f7f3',
  runway: '#cfccd4',
  building: '#ddd7cc',
  wall: '#c7c0b2',
  path: '#b5a892',
  rail: '#a3a4ab',
  waterName: '#27628a',
  parkName: '#35682a',
  stopName: '#28549e',
  districtName: '#6a6f7a',
  townName: '#26292e',
};

const BY_NIGHT = {
  water: '#143854',
  park: '#20352a',
  wood: '#1b3525',
  sand: '#39372b',
  campus: '#2a2a2d',
  industry: '#262832',
  square: '#343b46',
  runway: '#3d4350',
  building: '#2d333d',
  wall: '#1a1e25',
  path: '#5b636e',
  rail: '#666e7b',
  waterName: '#86b9e0',
  parkName: '#92c795',
  stopName: '#9dbff5',
  districtName: '#9ba4b2',
  townName: '#eef1f5',
};

/** The colours of the map. Lists go from motorways down to minor streets. */
export interface Palette {
  /** The ground beside streets. What lies beyond it is the page's `--ground`. */
  readonly town: string;
  readonly fills: readonly [string, string, string, string];
  readonly casings: readonly [string, string, string, string];
  readonly label: string;
  readonly halo: string;
  readonly route: string;
  readonly routeCasing: string;
  readonly lit: string;
  readonly litCasing: string;
  readonly scenery: Readonly<Record<keyof typeof BY_DAY, string>>;
}

export const LIGHT: Palette = {
  town: '#efece5',
  fills: ['#f7bd7a', '#fde7a6', '#ffffff', '#ffffff'],
  casings: ['#d9924a', '#dcbd6c', '#c4bfb4', '#d8d3c9'],
  label: '#474b52',
  halo: '#ffffff',
  route: '#3672f5',
  routeCasing: '#173f9e',
  lit: '#e0218a',
  litCasing: '#ffffff',
  scenery: BY_DAY,
};

export const DARK: Palette = {
  town: '#21262e',
  fills: ['#9a7444', '#6d6650', '#606b7b', '#4b5563'],
  casings: ['#15181d', '#15181d', '#171b21', '#1a1e25'],
  label: '#c3cad4',
  halo: '#171b21',
  route: '#6ea8ff',
  routeCasing: '#0d2a66',
  lit: '#ff7ac2',
  litCasing: '#171b21',
  scenery: BY_NIGHT,
};
