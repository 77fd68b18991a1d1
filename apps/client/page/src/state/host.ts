const meta = document.querySelector<HTMLMetaElement>('meta[name="pn-client-ui"]');

/** Whether the page came from `pn-client ui`, on the traveller's own machine, and not from the server. */
export const isOwnPage = meta !== null;

const flags = meta?.content.split(' ') ?? [];

/** Whether `pn-client ui` was started with a flag. */
export const hostHas = (flag: 'name-zones' | 'no-cache' | 'pin'): boolean => flags.includes(flag);

export const smallestZone =
  Number(flags.find((flag) => flag.startsWith('smallest-zone='))?.split('=')[1]) || undefined;

/** All that `pn-client ui` says of itself in a page. */
export const hostMarkOf = (page: Document): string | undefined =>
  page.querySelector<HTMLMetaElement>('meta[name="pn-client-ui"]')?.content;

/** Stands for the server, the map and the pin that `pn-client ui` was started with. */
export const hostSource = /\bsource=(\w+)/.exec(hostMarkOf(document) ?? '')?.[1] ?? '';
