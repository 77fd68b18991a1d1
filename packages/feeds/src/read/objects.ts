import { checkLimit, LIMITS } from './collector.js';
import { cellOf, type JsonObject } from './values.js';

/** Turns objects into the rows of a table, whose columns are all the names that any of them has. */
export class ObjectTable {
  readonly #columns = new Map<string, number>();
  #rows = 0;
  #characters = 0;

  get names(): string[] {
    return [...this.#columns.keys()];
  }

  /** A row is shorter than `names` if later objects bring new ones. */
  rowOf(fields: JsonObject): string[] {
    const cells: string[] = [];
    for (const [name, value] of Object.entries(fields)) {
      const column = this.#columns.get(name) ?? this.#columns.size;
      checkLimit(this.#columns.set(name, column).size, LIMITS.columns, 'properties');
      cells[column] = cellOf(value);
      this.#characters += cells[column].length;
    }
    this.#characters += 8 * cells.length;
    checkLimit(++this.#rows, LIMITS.lines, 'lines');
    checkLimit(this.#characters, LIMITS.heldCharacters, 'characters');
    return cells;
  }
}
