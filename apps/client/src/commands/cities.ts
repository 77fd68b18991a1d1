import { PnError } from '@pn/core';
import type { Journey } from '../journey/settle.js';
import { agrees, canAsk } from './asking.js';

export interface CityFlags {
  readonly map?: string;
  readonly fromMap?: string;
  readonly toMap?: string;
  readonly yes?: boolean;
}

/** Says what the server is about to learn, and asks first. With neither `--yes` nor a terminal nobody can agree. */
export function consentOf({ yes }: CityFlags): Journey['consent'] {
  if (!yes && !canAsk()) return undefined;
  return async (_from, _to, disclosure) => {
    console.error(disclosure.join('\n'));
    if (!yes && !(await agrees('Go on?')))
      throw new PnError('denied', 'stopped before the server learnt any city');
  };
}
