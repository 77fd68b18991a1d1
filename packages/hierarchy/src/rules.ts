import { is } from '@pn/core/internal';

const HIERARCHY_FIELDS = is.fields({
  graph: is.object,
  order: is.numbers,
  ranks: is.numbers,
  uppers: is.numbers,
});
const SHORTCUTS = is.fields({ weights: is.numbers });

export const HIERARCHY = is.madeBy('what contract gives', HIERARCHY_FIELDS);

export const METRIC = is.once(
  is.madeBy(
    'what customize gives',
    is.fields({ hierarchy: HIERARCHY_FIELDS, up: SHORTCUTS, down: SHORTCUTS }),
  ),
);
