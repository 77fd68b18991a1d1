import { mapsCommand } from './maps.js';
import { runCommands } from './program.js';
import { routeCommand } from './route.js';
import { uiCommand } from './ui.js';

export const run = (): Promise<void> => runCommands([routeCommand(), uiCommand(), mapsCommand()]);
