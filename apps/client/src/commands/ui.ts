import { Command } from 'commander';
import { chosenEntry, type MapChoice } from '../remote/choice.js';
import type { Server } from '../remote/server.js';
import { UNPINNED_ZONES, warningsOf } from '../remote/warnings.js';
import { type ConnectionFlags, serverOf, withConnectionFlags } from './connection.js';
import { withZoneFlags, type ZoneFlags } from './zones.js';

interface Flags extends ConnectionFlags, ZoneFlags {
  readonly port: number;
  readonly allowOrigin?: readonly string[];
}

const digits = (text: string): number => (/^\d+$/.test(text) ? Number(text) : Number.NaN);

async function warnOfPin(server: Server, choice: MapChoice): Promise<void> {
  if (choice.pin === undefined) return;
  const entry = chosenEntry(await server.list(), choice);
  for (const warning of warningsOf(entry, choice, await server.addressOf(entry, choice)))
    console.error(warning);
}

export function uiCommand(): Command {
  const command = new Command('ui').description(
    "serve the map page and OSRM's route service, to this machine only",
  );
  return withZoneFlags(withConnectionFlags(command))
    .option('--port <n>', 'the port on 127.0.0.1; 0 takes any free one', digits, 8090)
    .option(
      '--allow-origin <origin>',
      'let pages from this origin ask for routes, such as http://localhost:3000; may be repeated',
      (origin: string, earlier: readonly string[] = []) => [...earlier, origin],
    )
    .action(async ({ server, allowOrigin, ...flags }: Flags) => {
      // Loaded here, so that the other commands do not wait for a web server's code.
      const { serveUi } = await import('../ui/serve.js');
      const ui = await serveUi(server, { ...flags, allowOrigins: allowOrigin });
      await warnOfPin(serverOf({ server, ...flags }), flags).catch(() => {});
      // Whatever the server lists now, it may list a map with zones at the next request.
      if (flags.nameZones && flags.pin === undefined) console.error(UNPINNED_ZONES);
      const stopping = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
      console.log(ui.url);
      await stopping;
      await ui.close();
    });
}
