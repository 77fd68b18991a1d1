import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { createDialler } from '../../dist/node/dialler.js';
import { answeredWithError, download } from '../../dist/remote/download.js';
import { deadPort, listen } from './mocks.js';

const { request: dialled } = createDialler({}, {});
const urlOf = (port) => new URL(`http://127.0.0.1:${port}`);
const serve = async (respond) => urlOf(await listen(createServer(respond)));

describe.for([
  ['fetch', undefined],
  ['the dialler', dialled],
])('by %s', ([, request]) => {
  test('HEAD gives no body, and POST sends one', async () => {
    const url = await serve((asked, response) => asked.pipe(response.setHeader('content-length', 2)));
    expect(await download(url, 0, { method: 'HEAD' }, request)).toHaveLength(0);
    expect([...(await download(url, 2, { method: 'POST', body: 'AB' }, request))]).toEqual([65, 66]);
  });

  test('https to a server without TLS is put in words', async () => {
    const { port } = await serve((_, response) => response.end());
    await expect(download(new URL(`https://127.0.0.1:${port}`), 9, {}, request)).rejects.toThrow(
      /: it does not answer in TLS; check the port/,
    );
  });

  test('an error status can be told from not being reached, and a redirect is refused', async () => {
    const failure = (url) => download(url, 9, {}, request).catch((error) => error);
    const busy = await failure(
      await serve((_, response) => response.writeHead(429, { 'retry-after': 7 }).end()),
    );
    const moved = await failure(
      await serve((_, response) => response.writeHead(302, { location: '/' }).end()),
    );
    const absent = await failure(urlOf(await deadPort()));
    expect(busy).toMatchObject({ code: 'busy', retryAfter: 7 });
    expect(moved.message).toMatch(/unexpected redirect/);
    expect(absent.message).toMatch(/nothing is listening/);
    expect([busy, moved, absent].map(answeredWithError)).toEqual([true, false, false]);
  });
});

test.for([
  '200 OK\r\nconnection: keep-alive\r\ncontent-length: 2\r\n\r\nok',
  '200 OK\r\n\r\nmore than is due',
  '302 Found\r\ncontent-length: 99\r\n\r\n',
  '101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n',
])('a connection that the server holds open is destroyed before the download returns: %j', async (answer) => {
  const server = createTcpServer({ allowHalfOpen: true }, (peer) =>
    peer.once('data', () => peer.write(`HTTP/1.1 ${answer}`)),
  );
  const url = urlOf(await listen(server));
  const sockets = [];
  const record = ({ socket }) => sockets.push(socket);
  subscribe('net.client.socket', record);
  await download(url, 2, {}, dialled).catch((error) => expect(error.message).not.toMatch(/sent nothing/));
  unsubscribe('net.client.socket', record);
  expect(sockets.map(({ destroyed }) => destroyed)).toEqual([true]);
});
