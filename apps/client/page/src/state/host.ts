const meta = document.querySelector<HTMLMetaElement>('meta[name="pn-client-ui"]');

/** Whether the page came from `pn-client ui`, on the traveller's own machine, and not from the server. */
export const isOwnPage = meta !== null;

/** Whether `pn-client ui` was started with a flag. */
export const hostHas = (flag: 'name-zones' | 'no-cache'): boolean =>
  meta?.content.split(' ').includes(flag) ?? false;
