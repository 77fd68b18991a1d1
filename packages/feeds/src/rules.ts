import { is } from '@pn/core/internal';
import { POSITION, SPEED } from '@pn/graph/internal';

export const LINE = is.listOf(POSITION);

export const SEGMENTS = is.madeBy(
  'what segmentsOf gives',
  is.listLike(is.fields({ arc: is.count, shape: is.array })),
);

const FEED = is.fields({
  format: is.text,
  rows: is.listLike(SPEED),
  lines: is.listLike(is.fields({ parts: is.listOf(LINE), effects: is.array })),
});

export const FEEDS = is.listOf(is.madeBy('what readFeed gives', FEED));

export const APPLY_OPTIONS = is.options({ at: is.number, under: is.listLike(SPEED) });
