import { Server } from '@pn/client/browser';

/** A server whose trips can be planned while the page is still drawing, and connect only when both are done. */
export class HeldServer extends Server {
  #release: Promise<void> | undefined;
  /** How long the last journey was held. */
  heldSeconds = 0;

  holdUntil(release?: Promise<void>): void {
    this.#release = release;
    this.heldSeconds = 0;
  }

  override openTrip: Server['openTrip'] = async (city, options) => {
    const began = performance.now();
    await this.#release;
    this.heldSeconds += (performance.now() - began) / 1000;
    return super.openTrip(city, options);
  };
}
