import { PnError } from '@pn/core';
import type { Server } from '../remote/server.js';
import { connectedWith, fieldOf } from '../remote/strays.js';
import type { Journey } from './settle.js';

/** Two values of one of these cannot both be kept to. */
const SINGLE = ['pin', 'proxy'];

/**
 * A field in the wrong argument of `findJourney` would be passed over without a word. One object may serve as several
 * arguments, so a field is refused only if the right one lacks it.
 */
export function refuseMisplaced(server: Server, journey: Journey, options: object): void {
  const connection = connectedWith.get(server);
  const refuse = (home: object, hint: string, fields: readonly string[]) => {
    for (const field of fields) {
      const used = fieldOf(home, field);
      const isLost = (value: unknown) =>
        value !== undefined && value !== used && (used === undefined || SINGLE.includes(field));
      if ([journey, options, connection].some((argument) => isLost(fieldOf(argument, field))))
        throw new PnError('bad-input', `${field} has no effect there; give it ${hint}`);
    }
  };
  refuse(journey, 'in the journey, beside from and to', ['pin', 'map', 'via', 'fromMap', 'toMap', 'consent']);
  refuse(options, 'in the options, after the journey', [
    'suite',
    'pir',
    'signal',
    'nameZones',
    'smallestZone',
  ]);
  if (connection) refuse(connection, 'to connect', ['proxy', 'token', 'cache']);
}
