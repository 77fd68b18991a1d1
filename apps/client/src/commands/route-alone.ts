// The entry of the bundle that `bundle.config.mjs` makes.
import { runCommands } from './program.js';
import { routeCommand } from './route.js';

export const run = (): Promise<void> => runCommands([routeCommand()]);
