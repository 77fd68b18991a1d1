import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { connect } from '@pn/client';
import { beforeAll, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { run, scratchFolder } from '../../../../test/commands.js';
import { describeWithPrograms } from '../../../server/test/serve/processes.js';
import { connectProxy, listen, socksProxy } from './mocks.js';

const folder = scratchFolder();
const certFile = join(folder, 'cert.pem');
const keyFile = join(folder, 'key.pem');
const built = (path) => new URL(`../../dist/${path}`, import.meta.url).href;
const identity = () => ({ cert: readFileSync(certFile), key: readFileSync(keyFile) });

/** Downloads and opens a socket twice over, in a process of its own, since only a new one can be told whom to trust. */
function visit(host, proxy, env = { NODE_EXTRA_CA_CERTS: certFile }) {
  const script = `
    import { createDialler } from '${built('node/dialler.js')}';
    import { download } from '${built('remote/download.js')}';
    const dialler = createDialler(${JSON.stringify({ proxy })});
    for (let i = 0; i < 2; i++) {
      await download(new URL('https://${host}'), 9, {}, dialler.request);
      const socket = dialler.openSocket('wss://${host}');
      socket.addEventListener('message', () => {
        for (const length of [1, 2]) socket.send(new Uint8Array(length));
        socket.close();
      });
      await new Promise((resolve) => socket.addEventListener('close', resolve));
    }`;
  return run(process.execPath, ['--input-type=module', '-e', script], env);
}

async function secureServer(maxVersion = 'TLSv1.3') {
  const seen = { resumed: [], frames: [] };
  const server = createServer({ ...identity(), maxVersion }, (_, response) => response.end('ok'));
  server.on('secureConnection', (socket) => seen.resumed.push(socket.isSessionReused()));
  new WebSocketServer({ server }).on('connection', (peer) =>
    peer.on('message', ({ length }) => seen.frames.push(length)).send(Buffer.of(0)),
  );
  return { port: await listen(server), seen };
}

describeWithPrograms(['openssl'], 'TLS', () => {
  beforeAll(() => {
    const request =
      'req -x509 -nodes -newkey rsa:2048 -subj /CN=test -addext subjectAltName=IP:127.0.0.1,DNS:town.invalid';
    execFileSync('openssl', [...request.split(' '), '-out', certFile, '-keyout', keyFile], {
      stdio: 'ignore',
    });
  });

  test.for([
    ['TLSv1.2', 'no'],
    ['TLSv1.3', 'no'],
    ['TLSv1.3', 'http'],
    ['TLSv1.3', 'https'],
    ['TLSv1.3', 'socks5'],
  ])('no session of %s is resumed, with %s proxy', async ([version, scheme]) => {
    const { port, seen } = await secureServer(version);
    const start = {
      http: connectProxy,
      https: () => connectProxy('', createServer(identity())),
      socks5: socksProxy,
    }[scheme];
    const proxy = start && `${scheme}://127.0.0.1:${(await start()).port}`;
    expect(await visit(`${proxy ? 'town.invalid' : '127.0.0.1'}:${port}`, proxy)).toMatchObject({
      status: 0,
    });
    await expect.poll(() => seen).toEqual({ resumed: [false, false, false, false], frames: [1, 2, 1, 2] });
  });

  test("a certificate must be trusted, and be for the server's name and not the proxy's", async () => {
    const { port } = await secureServer();
    const proxy = `http://127.0.0.1:${(await connectProxy()).port}`;
    expect((await visit(`other.invalid:${port}`, proxy)).stderr).toMatch(/cannot reach .*does not match/);
    expect((await visit(`127.0.0.1:${port}`, undefined, {})).stderr).toMatch(
      /cannot reach .*self.signed.*NODE_EXTRA_CA_CERTS/,
    );
    await expect(connect(`127.0.0.1:${port}`).list()).rejects.toThrow('must begin with https://');
  });
});
