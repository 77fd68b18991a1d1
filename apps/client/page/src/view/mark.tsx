import { type Role, sortOf } from '../state/ends.js';
import { number } from '../text/format.js';

/** A small likeness of a place's pin. */
export const Mark = ({ of }: { of: Role }) => (
  <i class={`mark mark-${sortOf(of)}`} aria-hidden="true">
    {typeof of === 'number' && number(of)}
  </i>
);
