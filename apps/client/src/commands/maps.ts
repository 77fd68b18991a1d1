import { describeAge, printable } from '@pn/core';
import { Command } from 'commander';
import { connect } from '../node/connect.js';
import type { MapEntry } from '../remote/listing.js';
import { fullPinOf } from '../remote/pins.js';
import { type ServerFlags, withServerFlag } from './connection.js';
import { safeJson } from './output.js';

function describeSpeeds({ updatedAt, note }: MapEntry['tables']): string {
  return `updated ${describeAge((Date.now() - Date.parse(updatedAt)) / 1000)} ago${note ? `: ${note}` : ''}`;
}

function describeMap(entry: MapEntry): string[] {
  const { name, junctions, rounds, bounds, hash, tables, suites = [] } = entry;
  const trips = suites.map((suite) => `${suite.rounds} rounds a trip with ${suite.name}`).join(', ');
  const others = suites.filter((suite) => suite.tables.version !== tables.version);
  return [
    `${name}: ${junctions.toLocaleString('en')} junctions, ${trips || `${rounds} rounds a trip`}`,
    `  bounds  ${bounds.join(',')} (W,S,E,N)`,
    `  data    ${describeSpeeds(tables)}`,
    ...others.map((suite) => `          with ${suite.name} ${describeSpeeds(suite.tables)}`),
    `  hash    ${hash}`,
    `  pin     ${fullPinOf(entry)}`,
  ];
}

export function mapsCommand(): Command {
  return withServerFlag(new Command('maps').description("list a server's maps, each with its pin"))
    .option('--json', 'print the list as JSON')
    .action(async (flags: ServerFlags & { json?: boolean }) => {
      const listing = await connect(flags.server, { proxy: flags.proxy }).list();
      const maps = listing.maps.map((entry) => ({ ...entry, pin: fullPinOf(entry) }));
      console.log(
        flags.json
          ? safeJson({ ...listing, maps })
          : listing.maps.flatMap(describeMap).map(printable).join('\n'),
      );
    });
}
