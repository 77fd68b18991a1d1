import type { Fix } from '@pn/client/browser';
import type { DeviceFix } from '../drive/tracking.js';
import { POSITION } from '../text/position.js';

const OPTIONS: PositionOptions = { enableHighAccuracy: true, timeout: 20_000, maximumAge: 2000 };

/** Metres a second. Below it a device's heading is noise. */
const WALKING = 1;

function fixOf({ coords: { latitude, longitude, heading, speed } }: GeolocationPosition): Fix {
  const isKnown = heading !== null && heading >= 0 && (speed ?? WALKING) >= WALKING;
  return { lat: latitude, lon: longitude, heading: isKnown ? heading : undefined };
}

function adviceOn({ code, PERMISSION_DENIED }: GeolocationPositionError): string {
  if (!isSecureContext) return POSITION.insecure;
  return code === PERMISSION_DENIED ? POSITION.denied : POSITION.lost;
}

/** Reports the device's position, or why there is none, until the returned function is called. */
export function watchDevice(
  onReading: (reading: DeviceFix) => void,
  onTrouble: (advice: string) => void,
): () => void {
  const watch = navigator.geolocation.watchPosition(
    (position) => onReading({ ...fixOf(position), accuracy: position.coords.accuracy }),
    (error) => onTrouble(adviceOn(error)),
    OPTIONS,
  );
  return () => navigator.geolocation.clearWatch(watch);
}

/** The device's position, or what to do about not having it. */
export function locateDevice(): Promise<Fix | string> {
  return new Promise((resolve) => {
    navigator.geolocation.getCurrentPosition(
      (position) => resolve(fixOf(position)),
      (error) => resolve(adviceOn(error)),
      OPTIONS,
    );
  });
}

/** A phone that locks its screen suspends the page, and a closed tab ends the trip. Guards against both for now. */
export function stayOpen(): () => void {
  const warn = (event: Event) => event.preventDefault();
  addEventListener('beforeunload', warn);
  const request = () => navigator.wakeLock?.request().catch(() => undefined);
  let lock = request();
  // The browser takes the lock away whenever the page is hidden.
  const renew = () => {
    if (!document.hidden) lock = request();
  };
  document.addEventListener('visibilitychange', renew);
  return () => {
    removeEventListener('beforeunload', warn);
    document.removeEventListener('visibilitychange', renew);
    lock?.then((held) => held?.release());
  };
}
