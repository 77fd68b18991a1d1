import { PnError } from '@pn/core';
import { connectedWith, type Server } from '../remote/server.js';
import type { Journey } from './settle.js';

const OF_THE_JOURNEY = ['pin', 'map', 'via', 'fromMap', 'toMap'] as const;

const holds = (argument: object | undefined, field: string): boolean =>
  argument !== undefined && Reflect.get(argument, field) !== undefined;

/**
 * A pin, a stop or a proxy in the wrong argument would be passed over without a word. One object may serve as several
 * arguments, so a field is refused only if the right one lacks it.
 */
export function refuseMisplaced(server: Server, journey: Journey, options: object): void {
  const connection = connectedWith.get(server);
  for (const field of OF_THE_JOURNEY)
    if (!holds(journey, field) && (holds(options, field) || holds(connection, field)))
      throw new PnError(
        'bad-input',
        `${field} has no effect there; give it in the journey, beside from and to`,
      );
  if (connection && !holds(connection, 'proxy') && (holds(journey, 'proxy') || holds(options, 'proxy')))
    throw new PnError('bad-input', 'proxy has no effect there; give it to connect');
}
