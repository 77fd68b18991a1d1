import { PnError } from '@pn/core';

export type JsonObject = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Feeds leave out what they do not know, so what is not an object reads as an empty one. */
export const fieldsOf = (value: unknown): JsonObject => (isFields(value) ? value : {});

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** A value as a table's cell would have it. */
export function cellOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value).trim();
}

const DECIMAL = /^\s*[+-]?[\d.]+(e[+-]?\d+)?\s*$/i;

/** A number, which some feeds put in quotes, or NaN. */
export const numberOf = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value))
    ? Number(value)
    : Number.NaN;

export const badFeed = (fault: string): PnError => new PnError('bad-input', fault);

/** Runs `read`, and puts the record's name before a failure. */
export function inRecord<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof PnError ? badFeed(`${name}: ${error.message}`) : error;
  }
}
