import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/** Below the ports that systems hand out by themselves, for port 0 and for outgoing connections. */
const PORTS = { first: 21_000, last: 21_999 };

async function isVacant(port: number): Promise<boolean> {
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return false;
  }
  await once(server.close(), 'close');
  return true;
}

/**
 * A TCP port that is this test's until it ends, whether or not anything listens there. Holding the UDP port of the
 * same number keeps the tests of every other process off it.
 */
export async function reservePort(): Promise<number> {
  for (let port = PORTS.first; port <= PORTS.last; port++) {
    const claim = createSocket('udp4').bind(port, '127.0.0.1');
    if (
      await once(claim, 'listening').then(
        () => isVacant(port),
        () => false,
      )
    ) {
      onTestFinished(() => void claim.close());
      return port;
    }
    claim.close();
  }
  throw new Error(`no port from ${PORTS.first} to ${PORTS.last} is free`);
}
