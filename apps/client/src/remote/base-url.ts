import { PnError } from '@pn/core';

/** The URL under which a server's routes lie, from an address as a user gives it. */
export function baseOf(address: string): URL {
  const full = /^[a-z][a-z0-9+.-]*:\/\//i.test(address)
    ? address.replace(/^ws/i, 'http')
    : `http://${address}`;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new PnError(
      'bad-input',
      "the server's address must be a URL such as http://127.0.0.1:8080, with no password",
    );
  }
  return new URL(url.pathname.replace(/\/?$/, '/'), url.origin);
}
