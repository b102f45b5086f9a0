import { errorUnit, writeLine } from '../../compat/units.js';
import { Printer } from '../sparse-nlp/print/printer.js';

/** The print and summary files. A unit of 0 is none, and one that is named for both gets the print file's lines. */
export class Output {
  readonly print: Printer;
  readonly summary: Printer;

  constructor(printUnit: number, summaryUnit: number) {
    this.print = new Printer(printUnit > 0 ? printUnit : -1);
    this.summary = new Printer(summaryUnit > 0 && summaryUnit !== printUnit ? summaryUnit : -1);
  }

  get active(): boolean {
    return this.print.active || this.summary.active;
  }

  both(lines: readonly string[]): void {
    this.print.write(lines);
    this.summary.write(lines);
  }

  /** A fault that an exit code alone would not locate. With neither file, it goes to the error unit. */
  complain(routine: string, message: string): void {
    if (this.active) this.both(['', ` XXX  ${message}`]);
    else writeLine(errorUnit(), ` ** ${routine}: ${message}`);
  }
}
