// Verify Level: checking the user's gradient at the starting point.
import { outcome, type Outcome } from '../../compat/exits.js';
import {
  checkDirectionalDerivative,
  checkElement,
  type ClaimedGradient,
  type DerivativeCheck,
} from '../../src/differences/gradient-check.js';
import { EXITS } from './exits.js';
import type { Options } from './options.js';
import { printDirectionalCheck, printElementCheck, printElementHeading } from './report.js';

const MOST_NAMED = 5;

function disagreement(subject: string, { claimed, estimate }: DerivativeCheck): string {
  return `${subject} is ${claimed.toPrecision(6)}, but differences give ${estimate.toPrecision(6)}.`;
}

function wrongElements(claim: ClaimedGradient, options: Options, work: Float64Array): string[] {
  const prints = options.printLevel > 0;
  const faults: string[] = [];
  if (prints) printElementHeading();
  work.set(claim.x);
  for (let j = options.firstChecked - 1; j < options.lastChecked; j++) {
    const check = checkElement(claim, j, work);
    if (prints) printElementCheck(j, claim.x[j], check);
    if (check.verdict === 'wrong' && faults.length < MOST_NAMED) faults.push(disagreement(`Element ${j + 1}`, check));
  }
  return faults;
}

/** Returns the exit for a gradient with no correct figures, or undefined. At level 1 the elements checked decide. */
export function verifyGradient(claim: ClaimedGradient, options: Options): Outcome | undefined {
  if (options.verifyLevel < 0) return undefined;
  const work = new Float64Array(claim.x.length);
  const directional = checkDirectionalDerivative(claim, work);
  if (options.printLevel > 0) printDirectionalCheck(directional);
  if (options.verifyLevel > 0) {
    const faults = wrongElements(claim, options, work);
    return faults.length > 0 ? outcome(EXITS.wrongGradient, faults.join(' ')) : undefined;
  }
  if (directional.verdict !== 'wrong') return undefined;
  return outcome(
    EXITS.wrongGradient,
    `${disagreement('Its slope in one direction', directional)} Verify Level = 1 finds the element.`,
  );
}
