import { PnError } from '@pn/core';
import ipaddr from 'ipaddr.js';

type IpAddress = ipaddr.IPv4 | ipaddr.IPv6;
export type Range = [IpAddress, number];

/** What every client with no readable address is counted as. */
export const UNKNOWN = 'unknown';

/** IPv6 ranges that stand for IPv4 clients: where the four bytes lie, and what they are XORed with. */
const EMBEDDINGS = [
  { range: ipaddr.parseCIDR('64:ff9b::/96'), offset: 12, mask: 0 }, // NAT64, RFC 6052
  { range: ipaddr.parseCIDR('::ffff:0:0:0/96'), offset: 12, mask: 0 }, // SIIT, RFC 2765
  { range: ipaddr.parseCIDR('2001::/32'), offset: 12, mask: 0xff }, // Teredo, RFC 4380
  { range: ipaddr.parseCIDR('2002::/16'), offset: 2, mask: 0 }, // 6to4, RFC 3056
];
/** NAT64 within one network (RFC 8215), where the four bytes may lie anywhere. */
const LOCAL_NAT64 = ipaddr.parseCIDR('64:ff9b:1::/48');

const LOCAL_RANGES = ['loopback', 'private', 'uniqueLocal', 'linkLocal', 'carrierGradeNat'];

/** Reads an address as proxies write it: perhaps in brackets, with a zone or with a port. */
function parseAddress(text = ''): IpAddress | undefined {
  const [, bracketed, dotted] = /^(?:\[(.+)\](?::\d+)?|((?:::ffff:)?[\d.]+):\d+)$/i.exec(text) ?? [];
  const bare = (bracketed ?? dotted ?? text).replace(/%.*/, '');
  return ipaddr.isValid(bare) ? ipaddr.process(bare) : undefined;
}

const lies = (address: IpAddress, range: Range) => address.kind() === range[0].kind() && address.match(range);

export function isWithin(ip: string | undefined, ranges: readonly Range[]): boolean {
  const address = parseAddress(ip);
  if (!address) return false;
  const forms = address instanceof ipaddr.IPv4 ? [address, address.toIPv4MappedAddress()] : [address];
  return forms.some((form) => ranges.some((range) => lies(form, range)));
}

/** Whether an address is of this machine or a private network, as a proxy's usually is. */
export const isLocal = (ip?: string): boolean => LOCAL_RANGES.includes(parseAddress(ip)?.range() ?? '');

/** Reads a flag's addresses or ranges, with commas between. */
export function parseRanges(list: string | undefined, flag: string, example: string): Range[] {
  return (list ? list.split(',') : []).map((entry) => {
    const text = entry.trim();
    const whole = text.includes('/') ? text : `${text}/${text.includes(':') ? 128 : 32}`;
    if (/[.:]/.test(text) && ipaddr.isValidCIDR(whole) && !/\/0+$/.test(whole))
      return ipaddr.parseCIDR(whole);
    throw new PnError('bad-input', `${flag} takes addresses or ranges, such as ${example}`);
  });
}

/**
 * What a client is counted as: its IPv4 address, however it was translated, or its IPv6 /64, all of which one subscriber
 * holds. In the ranges of `nat64` every address is a client of its own.
 */
export function networkOf(ip?: string, nat64: readonly Range[] = []): string {
  const address = parseAddress(ip);
  if (!address) return UNKNOWN;
  const bytes = Buffer.from(address.toByteArray());
  const embedding = EMBEDDINGS.find(({ range }) => lies(address, range));
  if (embedding) {
    const { offset, mask } = embedding;
    return Buffer.from(bytes.subarray(offset, offset + 4).map((byte) => byte ^ mask)).toString('hex');
  }
  const isTranslated = [LOCAL_NAT64, ...nat64].some((range) => lies(address, range));
  return bytes.subarray(0, isTranslated ? 16 : 8).toString('hex');
}
