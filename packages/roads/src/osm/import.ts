import type { ConditionCheck } from '../conditions/condition-check.js';
import { damaged } from '../input/faults.js';
import { type OpenFile, withFile } from '../input/file.js';
import { decodeText, type Warn } from '../input/text.js';
import type { ReadRoadsOptions } from '../options.js';
import type { Imported } from '../report.js';
import { OsmCollector } from './collector.js';
import { readMapJson } from './json.js';
import { type PbfEnding, readPbf } from './pbf.js';
import type { OsmSink } from './sink.js';
import { readOsmXml } from './xml.js';

export type OsmSyntax = 'pbf' | 'xml' | 'json';

/** A whole extract has next to no untagged nodes that no way uses. */
const MOST_STRAYS = 0.01;

async function readInto(
  sink: OsmSink,
  file: OpenFile,
  syntax: OsmSyntax,
  warn: Warn,
): Promise<{ format: string; ending?: PbfEnding }> {
  if (syntax === 'pbf') return { format: 'OSM PBF', ending: await readPbf(file, sink) };
  const text = decodeText(file.bytes, warn);
  if (syntax === 'json') return { format: await readMapJson(text, sink, warn) };
  await readOsmXml(text, sink);
  return { format: 'OSM XML' };
}

function checkEnding(
  { hasRelations, endsOnFullBlock }: PbfEnding,
  collector: OsmCollector,
  warn: Warn,
): void {
  if (endsOnFullBlock && !hasRelations && collector.nodes.strayShare() > MOST_STRAYS) {
    throw damaged('it stops after a full block, before the ways that use many of its nodes');
  }
  if (!hasRelations) {
    warn(
      'The file ends without relations, so no turn restriction applies. They were filtered out, or it was cut short.',
    );
  } else if (endsOnFullBlock) warn('The file ends on a full block, so it may have been cut short.');
}

/** Imports any format that can be put as OSM nodes, ways and relations. */
export async function importOsm(
  path: string,
  syntax: OsmSyntax,
  options: ReadRoadsOptions,
  warn: Warn,
  check: ConditionCheck,
): Promise<Imported> {
  const collector = new OsmCollector(options);
  const read = (sink: OsmSink) => withFile(path, (file) => readInto(sink, file, syntax, warn));
  if (options.bbox) {
    // The nodes in the box come first, whatever the file's order, so memory follows the box and not the file.
    const node = collector.node.bind(collector);
    const location = collector.location.bind(collector);
    await read({ node, location, way() {}, relation() {} });
  }
  const { format, ending } = await read(collector);
  if (ending) checkEnding(ending, collector, warn);
  return collector.finish(format, check);
}
