import { type Command, InvalidArgumentError } from 'commander';
import type { ZoneOptions, ZoneQuestion } from '../journey/zones.js';
import { agrees, canAsk } from './asking.js';

export interface ZoneFlags {
  readonly nameZones?: boolean;
  readonly smallestZone?: number;
}

function junctions(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number of junctions, above 0.');
}

export function withZoneFlags(command: Command): Command {
  return command
    .option(
      '--name-zones',
      'on a map that is cut into zones, let the server learn the zone of each end, without asking',
    )
    .option(
      '--smallest-zone <junctions>',
      'name no zone that is smaller than this (default: 16384)',
      junctions,
    );
}

/** Says what the server is about to learn, and asks first. With neither `--name-zones` nor a terminal nobody can agree. */
export function zoneOptionsOf({ nameZones, smallestZone }: ZoneFlags): ZoneOptions {
  const ask = async ({ disclosure }: ZoneQuestion) => {
    console.error(disclosure.join('\n'));
    return nameZones || agrees('Tell the server these zones?');
  };
  return { smallestZone, nameZones: nameZones || canAsk() ? ask : false };
}
