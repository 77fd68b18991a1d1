import { distanceBetween, type PublicMap } from '@pn/graph';
import { createSearch, describePosition, snapPosition } from '@pn/guidance';
import { beforeAll, expect, test } from 'vitest';
import { describeWithOutsideData } from '../../../test/outside-data.js';
import { seededFractions } from '../../../test/random-network.js';
import { directionsOn, realMap } from './directions.js';

describeWithOutsideData('directions and search on real streets', () => {
  let washington: PublicMap;
  let columbus: PublicMap;
  let monaco: PublicMap;
  beforeAll(async () => {
    const files = ['washington-dc.osm.pbf', 'columbus.osm.pbf', 'monaco.osm.gz'];
    [washington, columbus, monaco] = await Promise.all(files.map(realMap));
  }, 60_000);

  function someRoutes(map: PublicMap, count: number) {
    const directions = directionsOn(map);
    const fraction = seededFractions('routes');
    const anywhere = () => map.junctions[Math.floor(fraction() * map.junctions.length)];
    return Array.from({ length: count }, () => directions(anywhere(), anywhere()));
  }

  // Anticlockwise from Illinois Avenue in the south-east. 7th Street in the south only comes in.
  test.each([
    ['1st', 'Crittenden Street', 38.9474022, -77.0194492],
    ['2nd', 'Kansas Avenue', 38.9484284, -77.021061],
    ['3rd', '7th Street', 38.9484028, -77.0219329],
    ['4th', 'Illinois Avenue', 38.9483849, -77.0225416],
    ['5th', 'Crittenden Street', 38.9472761, -77.0235997],
  ])('the %s exit of Sherman Circle is %s', (exit, street, lat, lon) => {
    const { text } = directionsOn(washington)({ lat: 38.9467, lon: -77.0215 }, { lat, lon });
    expect(text.slice(1)).toEqual([
      `Enter Sherman Circle Northwest and take the ${exit} exit onto ${street} Northwest`,
      `Exit the roundabout onto ${street} Northwest`,
    ]);
  });

  test('every roundabout that is driven round in Monaco is one step', () => {
    let count = 0;
    for (const { route, steps } of someRoutes(monaco, 150)) {
      const entries = route.parts.filter(
        (part, i) => i > 0 && part.road.roundabout && !route.parts[i - 1].road.roundabout,
      );
      const told = steps.filter(({ maneuver }) => /^(roundabout|rotary)/.test(maneuver.type));
      expect(told.map(({ coordinates }) => coordinates[0])).toEqual(
        entries.map(({ coordinates }) => coordinates[0]),
      );
      count += told.length;
    }
    expect(count).toBeGreaterThan(50);
  });

  test('in Columbus every ramp off a freeway is a step, and so is every merge onto one', () => {
    let count = 0;
    for (const { route, steps } of someRoutes(columbus, 40)) {
      for (const [i, { road, coordinates }] of route.parts.slice(1).entries()) {
        const before = route.parts[i].road;
        if (road.ramp === before.ramp || (road.ramp ? before : road).roadClass !== 'motorway') continue;
        const step = steps.find((one) => distanceBetween(one.coordinates[0], coordinates[0]) === 0);
        expect(step?.maneuver.type).toBe(road.ramp ? 'off ramp' : 'merge');
        count++;
      }
    }
    expect(count).toBeGreaterThan(40);
  });

  test('High Street is one step from one crossing to another', () => {
    const { resolve } = createSearch(columbus);
    const ends = ['High St & Hudson St', 'high and weber'].map((query) => resolve(query).position);
    expect(directionsOn(columbus)(ends[0], ends[1]).text).toEqual(['Head north on North High Street']);
  });

  test('Broad and High is found, though a lesser street is called just Broad Street', () => {
    const { position } = createSearch(columbus).resolve('Broad St & High St');
    expect(distanceBetween(position, { lat: 39.9622, lon: -83.0006 })).toBeLessThan(30);
  });

  test('every street of Monaco is offered first under its own name, at a point on it', () => {
    const search = createSearch(monaco);
    const roads = monaco.streets
      .flatMap((street) => street.roads)
      .filter(({ name, tunnel }) => name && !tunnel);
    for (const name of new Set(roads.map((road) => road.name))) {
      const [{ label, position }] = search.suggest(name);
      expect(label.localeCompare(name, 'fr', { sensitivity: 'base', ignorePunctuation: true })).toBe(0);
      expect(snapPosition(monaco, position).distance).toBeLessThanOrEqual(1);
      expect(search.suggest(describePosition(monaco, position))[0].label).toBe(label);
    }
  });
});
