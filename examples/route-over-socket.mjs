// A private route between two processes: the public files go over HTTP, and the trip over a WebSocket.
// Node 20 has no WebSocket of its own, so this uses the `ws` package. A browser would pass its own to socketTransport.
//
// A real client keeps its socket off the trip's thread, as @pn/client does. See "Security" in the README of @pn/protocol.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { MAX_FRAME_BYTES, requestRoute, serveTrip, socketTransport } from '@pn/protocol';
import { prepareNetwork } from '@pn/protocol/tables';
import { WebSocket, WebSocketServer } from 'ws';

async function serve() {
  const nodes = [
    { id: 'harbour', lat: 53.54, lon: 9.98 },
    { id: 'market', lat: 53.545, lon: 9.985 },
    { id: 'station', lat: 53.55, lon: 9.98 },
    { id: 'bridge', lat: 53.545, lon: 9.974 },
  ];
  const ring = { nodes: [0, 1, 2, 3, 0], forwardSpeed: 50, backwardSpeed: 50 };
  const speeds = [{ from: 'market', to: 'station', speed: 8 }];
  const prepared = await prepareNetwork({ nodes, ways: [ring] }, { speeds });

  const files = new Map(Object.entries(prepared.publicFiles).map(([name, file]) => [`/${name}`, file]));
  const server = createServer(({ url }, response) =>
    response.writeHead(files.has(url) ? 200 : 404).end(files.get(url)),
  );
  new WebSocketServer({ server, maxPayload: MAX_FRAME_BYTES }).on('connection', (socket) => {
    serveTrip(socketTransport(socket), prepared).catch((error) =>
      console.error(`A trip failed: ${error.message}`),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function ask(host) {
  const download = async (name) =>
    new Uint8Array(await (await fetch(`http://${host}/${name}`)).arrayBuffer());
  const files = { map: await download('map'), index: await download('index') };
  const socket = new WebSocket(`ws://${host}`, { maxPayload: MAX_FRAME_BYTES });
  const route = await requestRoute(socketTransport(socket), files, { from: 'harbour', to: 'station' });
  console.log(route.arrived ? route.nodes.join(', ') : 'The server gave no route.');
}

const [, program, host] = process.argv;
if (host) await ask(host);
else {
  const server = await serve();
  const client = fork(program, [`127.0.0.1:${server.address().port}`]);
  [process.exitCode] = await once(client, 'exit');
  server.close();
}
