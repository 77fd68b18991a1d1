// From a graph of one's own to a private route, on each of the three suites. Both parties run in this process.
import { hub, lean, ndss16, requestRoute, serveTrip, transportPair } from '@pn/protocol';
import { prepareNetwork } from '@pn/protocol/tables';

const nodes = [
  { id: 'home', lat: 48, lon: 11 },
  { id: 'park', lat: 48.002, lon: 11.001 },
  { id: 'work', lat: 48, lon: 11.002 },
];
// Public speeds, in km/h. A 0 forbids that direction.
const ways = [
  { nodes: [0, 2], forwardSpeed: 50, backwardSpeed: 50 },
  { nodes: [0, 1, 2], forwardSpeed: 30, backwardSpeed: 0 },
];
// Only the server knows that the direct street is jammed.
const speeds = [{ from: 'home', to: 'work', speed: 3 }];

const suites = [hub, lean, ndss16];
const prepared = await prepareNetwork({ nodes, ways }, { speeds, suites });

for (const suite of suites) {
  const [clientEnd, serverEnd] = transportPair();
  const [route] = await Promise.all([
    requestRoute(clientEnd, prepared.publicFiles, { from: 'home', to: 'work' }, { suite }),
    serveTrip(serverEnd, prepared),
  ]);
  console.log(`${suite.name}: ${route.nodes.join(', ')}`);
}
