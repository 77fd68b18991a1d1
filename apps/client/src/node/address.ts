/** Where a connection goes. An IPv6 address has no brackets. */
export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

export const isSecure = ({ protocol }: URL): boolean => protocol === 'https:' || protocol === 'wss:';

export function addressOf(url: URL, defaultPort = isSecure(url) ? 443 : 80): Endpoint {
  return { host: url.hostname.replace(/^\[|\]$/g, ''), port: url.port ? Number(url.port) : defaultPort };
}

/** The names that RFC 6761, section 6.3, keeps for this machine. */
export const isLocalName = (host: string): boolean => /(^|\.)localhost\.?$/.test(host);

/** For a host as `URL` spells it, which gives each address one form. */
export const isLoopback = (host: string): boolean =>
  isLocalName(host) || host === '::1' || /^127(\.\d+){3}$/.test(host);
