// Pairing the lines of two outputs, so that a line that one of them lacks does not upset all that follow.
import { LineReader } from '../../compat/text.js';
import { lineOf, sameLine, type Line, type Tolerances } from './lines.js';

/** Two lines that differ, or one that has no partner. */
export interface Difference {
  readonly expected?: Line;
  readonly actual?: Line;
}

/** How far ahead to look for the same line, and for a line of the same shape. */
const LOOK_AHEAD = { same: 5, shape: 1000 } as const;

function linesOf(text: string): Line[] {
  const [reader, lines] = [new LineReader(text), [] as Line[]];
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    if (line.trim() !== '') lines.push(lineOf(line, reader.lineNumber));
  }
  return lines;
}

/** All the lines as one, since where a line breaks is spacing too. */
function joined(lines: readonly Line[]): Line {
  const text = lines.map((line) => line.text).join(' ');
  return {
    number: 1,
    text,
    shape: lines.map(({ shape }) => shape).join(''),
    numbers: lines.flatMap(({ numbers }) => numbers),
  };
}

export function differences(expectedText: string, actualText: string, tolerances: Tolerances): Difference[] {
  const [expected, actual] = [linesOf(expectedText), linesOf(actualText)];
  if (sameLine(joined(expected), joined(actual), tolerances)) return [];
  const found: Difference[] = [];
  let [i, j] = [0, 0];
  const same = (a: Line, b: Line): boolean => sameLine(a, b, tolerances);
  const alike = (a: Line, b: Line): boolean => a.shape === b.shape;
  /** Which side has the extra line, if the other's current line turns up in it soon. */
  const longer = (matches: typeof same, reach: number): keyof Difference | undefined => {
    for (let k = 1; k <= reach && (i + k < expected.length || j + k < actual.length); k++) {
      if (i + k < expected.length && matches(expected[i + k], actual[j])) return 'expected';
      if (j + k < actual.length && matches(expected[i], actual[j + k])) return 'actual';
    }
    return undefined;
  };
  const extraSide = (): keyof Difference | undefined => {
    if (i === expected.length || j === actual.length) return i < expected.length ? 'expected' : 'actual';
    if (same(expected[i], actual[j])) return undefined;
    return (
      longer(same, LOOK_AHEAD.same) ?? (alike(expected[i], actual[j]) ? undefined : longer(alike, LOOK_AHEAD.shape))
    );
  };
  while (i < expected.length || j < actual.length) {
    const side = extraSide();
    const pair = {
      expected: side === 'actual' ? undefined : expected[i++],
      actual: side === 'expected' ? undefined : actual[j++],
    };
    if (!pair.expected || !pair.actual || !same(pair.expected, pair.actual)) found.push(pair);
  }
  return found;
}
