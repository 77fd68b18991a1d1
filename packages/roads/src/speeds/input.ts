import { check } from '@pn/core/internal';
import { checkPath, inFile } from '../input/faults.js';
import { withFile } from '../input/file.js';
import { parseJson } from '../input/json.js';
import { openTable, type Table } from '../input/table.js';
import { decodeText, peekText } from '../input/text.js';
import { parseXml, type XmlHandler } from '../input/xml.js';
import { FILE_OPTIONS } from '../rules.js';
import { checkSpeedOptions, type SpeedOptions } from './options.js';

/** A file, already decompressed and decoded, that can be read once in one of three ways. */
export interface Input {
  /** Its first 64 kB. */
  readonly head: string;
  /** Without a delimiter, the likeliest is taken. */
  table(delimiter?: string): Promise<Table>;
  /** Hands over each item of the top-level arrays in `lists`, and then the rest with `list` undefined. */
  json(lists: readonly string[], visit: (value: unknown, list: string | undefined) => void): Promise<void>;
  xml(handler: XmlHandler): Promise<void>;
}

/** Opens a file of speeds within the limits on size. A `PnError` gains its `label`, or else its path, in front. */
export async function withInput<T>(
  path: string,
  options: SpeedOptions & { readonly label?: string },
  read: (input: Input) => Promise<T>,
): Promise<T> {
  check('options', options, FILE_OPTIONS);
  checkPath(path);
  checkSpeedOptions(options);
  // Only titles, names and comments hold more than ASCII, so a guessed code page is not worth a warning.
  const warn = () => {};
  return inFile(options.label ?? path, () =>
    withFile(path, async ({ bytes }) =>
      read({
        head: await peekText(bytes),
        table: (delimiter) => openTable(bytes, warn, delimiter),
        json: (lists, visit) => parseJson(decodeText(bytes, warn), lists, visit),
        xml: (handler) => parseXml(decodeText(bytes, warn), handler),
      }),
    ),
  );
}
