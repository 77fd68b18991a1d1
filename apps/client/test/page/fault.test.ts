import { PnError } from '@pn/core';
import { refusalFrame } from '@pn/protocol';
import { expect, it } from 'vitest';
import { throwIfRefusal } from '../../../../packages/protocol/dist/wire/frames.js';
import { faultOf } from '../../page/src/trip/fault.js';

function shownFor(error: PnError): string {
  try {
    throwIfRefusal(refusalFrame(error));
    return '';
  } catch (thrown) {
    return faultOf(thrown).message;
  }
}

it('says that a server refused a trip only if it was there to do so', () => {
  expect(shownFor(new PnError('connection', 'it could not be reached'))).toBe(
    'the connection to the server failed: it could not be reached',
  );
  expect(shownFor(new PnError('denied', 'no token'))).toBe('the server refused the trip: no token');
});
