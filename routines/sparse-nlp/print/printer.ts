import { writeLine } from '../../../compat/units.js';

/** A column of a log. The title and each cell are set to the right of `width` characters. */
export type Column<Row> = readonly [title: string, width: number, cell: (row: Row, width: number) => string];

/** Writes to one unit, and puts a log's heading back whenever other lines have come between its rows. */
export class Printer {
  readonly unit: number;
  private heading = '';

  /** A negative unit is silent. */
  constructor(unit: number) {
    this.unit = unit;
  }

  get active(): boolean {
    return this.unit >= 0;
  }

  write(lines: readonly string[]): void {
    this.heading = '';
    for (const line of lines) writeLine(this.unit, line);
  }

  row<Row>(columns: readonly Column<Row>[], row: Row): void {
    if (!this.active) return;
    const heading = columns.map(([title, width]) => title.padStart(width)).join('');
    if (heading !== this.heading) this.write(['', heading.trimEnd()]);
    this.heading = heading;
    const cells = columns.map(([, width, cell]) => cell(row, width).padStart(width));
    writeLine(this.unit, cells.join('').trimEnd());
  }
}
