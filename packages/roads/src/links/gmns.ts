import { readdir } from 'node:fs/promises';
import type { Position } from '@pn/graph';
import { idIn, numberIn } from '../input/cells.js';
import { badInput, inFile, quoted } from '../input/faults.js';
import type { Warn } from '../input/text.js';
import { checkCount, LIMITS } from '../limits.js';
import type { ReadRoadsOptions } from '../options.js';
import type { Imported } from '../report.js';
import { nodeRuleOf } from '../rules/node.js';
import { type CellReader, type HeaderColumns, type RowVisitor, readGmnsTable } from './gmns-table.js';
import { isFootpath, isTwoWay, kmhPer, linkTags, nodeTags } from './gmns-tags.js';
import { LinkNetwork } from './link-network.js';
import { fromDegrees, projectionOf, type Unproject } from './projection.js';
import { parseLineString } from './shape.js';

const CONFIG_COLUMNS =
  'speed crs dataset_name short_length long_length geometry_field_format currency version_number'.split(' ');

const mayBeDegrees = (x: number, y: number) => Math.abs(x) <= 360 && Math.abs(y) <= 180;

const unnamedSystem: Unproject = (x, y) => {
  if (Number.isNaN(x + y) || mayBeDegrees(x, y)) return fromDegrees(x, y);
  throw badInput(
    `its coordinates are projected (one is ${x}, ${y}); put the system's EPSG code, PROJ string or WKT in the column crs of config.csv`,
  );
};

const geometryId = (cell: CellReader) => cell('geometry_id').replace(/[.,]0+$/, '');

/** Reads a folder in the General Modeling Network Specification. */
export async function readGmns(folder: string, options: ReadRoadsOptions, warn: Warn): Promise<Imported> {
  const names = (await readdir(folder)).sort();
  const fileOf = (table: string) =>
    names.find((name) => name.toLowerCase().replace(/\.(gz|bz2)$/, '') === `${table}.csv`);
  const read = async (table: string, columns: HeaderColumns, visit: RowVisitor) => {
    const name = fileOf(table);
    if (name) await readGmnsTable(folder, name, columns, warn, visit);
  };
  const lacking = ['node', 'link'].filter((table) => !fileOf(table)).map((table) => `${table}.csv`);
  if (lacking.length > 0) {
    throw badInput(
      `it is a folder without GMNS's ${lacking.join(' and ')}; name a map file, or a folder that has both tables`,
    );
  }
  if (fileOf('movement')) warn('movement.csv is not read, so every turn is allowed.');

  let kmhPerUnit = 1;
  let system = '';
  await read('config', { any: CONFIG_COLUMNS }, (cell) => {
    system = cell('crs') || system;
    if (cell('speed')) kmhPerUnit = kmhPer(cell('speed'));
  });
  const inConfig = <T>(work: () => Promise<T>) => inFile(fileOf('config') ?? 'config.csv', work);
  const projection = await inConfig(() => projectionOf(system));
  const unproject = projection === fromDegrees ? unnamedSystem : projection;

  const network = new LinkNetwork(options);
  const nodes = { small: 0, large: 0 };
  await read('node', { all: ['node_id', 'x_coord', 'y_coord'] }, (cell, line) => {
    const x = numberIn(cell('x_coord'));
    const y = numberIn(cell('y_coord'));
    nodes[mayBeDegrees(x, y) ? 'small' : 'large']++;
    network.junction(idIn(cell('node_id'), line), unproject(x, y), nodeRuleOf(nodeTags(cell)));
  });
  if (projection !== fromDegrees && nodes.large === 0 && nodes.small > 0) {
    const fault = `it names the projected system ${quoted(system)}, but the nodes seem to be in degrees`;
    await inConfig(() => Promise.reject(badInput(`${fault}; put 4326 in the column crs`)));
  }
  // Well-known text is often in degrees even where the nodes are not.
  const unprojectShape: Unproject = (x, y) =>
    (nodes.small === 0 && mayBeDegrees(x, y) ? fromDegrees : unproject)(x, y);
  const shapeIn = (cell: CellReader) => parseLineString(cell('geometry', 'wkt'), unprojectShape);

  const shapes = new Map<string, Position[]>();
  let shapePoints = 0;
  await read('geometry', { all: ['geometry_id'] }, (cell) => {
    const shape = shapeIn(cell);
    shapePoints += shape.length + 1;
    checkCount(shapePoints, LIMITS.roadPoints, 'points');
    if (shape.length > 0 && geometryId(cell)) shapes.set(geometryId(cell), shape);
  });
  await read('link', { all: ['from_node_id', 'to_node_id'] }, (cell, line, unit) => {
    const from = idIn(cell('from_node_id'), line);
    const to = idIn(cell('to_node_id'), line);
    const geometry = shapes.get(geometryId(cell)) ?? shapeIn(cell);
    const twoWay = isTwoWay(cell);
    const tags = linkTags(cell, unit('free_speed') ? kmhPer(unit('free_speed')) : kmhPerUnit, warn);
    network.link({ from, to, twoWay, streetIsTwoWay: twoWay, geometry, unseen: isFootpath(cell) }, tags);
  });
  return network.finish('GMNS');
}
