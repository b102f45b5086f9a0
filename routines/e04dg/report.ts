// The printed output of e04dg.
import { explain, type Outcome } from '../../compat/exits.js';
import { writeFormatted } from '../../compat/format/write.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import type { DerivativeCheck } from '../../src/differences/gradient-check.js';
import type { Iterate, Progress } from '../../src/unconstrained/types.js';

const CONCLUSIONS = { ok: 'seem to be ok', doubtful: 'could not be confirmed', wrong: 'seem to be incorrect' };

export function printsLog(printLevel: number): boolean {
  return printLevel >= 5;
}

export function printsSolution(printLevel: number): boolean {
  return printLevel >= 10 || (printLevel >= 1 && printLevel < 5);
}

export function printDirectionalCheck({ claimed, estimate, verdict }: DerivativeCheck): void {
  writeFormatted(
    advisoryUnit(),
    "(/1X,'Verification of the objective gradients.'//1X,A/1X,'Directional derivative',1P,E18.8/1X,'Difference approximation',E16.8)",
    `The objective gradients ${CONCLUSIONS[verdict]}.`,
    claimed,
    estimate,
  );
}

export function printElementHeading(): void {
  writeLine(advisoryUnit(), '\n      J       X(J)      DX(J)            G(J)  Difference approxn');
}

export function printElementCheck(
  j: number,
  x: number,
  { interval, claimed, estimate, verdict }: DerivativeCheck,
): void {
  writeFormatted(
    advisoryUnit(),
    '(I7,1P,2E11.2,E16.8,E20.8,2X,A)',
    j + 1,
    x,
    interval,
    claimed,
    estimate,
    verdict === 'ok' ? 'OK' : 'BAD?',
  );
}

export function printIteration({ iteration, step, evaluations, value, gradientNorm, xNorm, move }: Progress): void {
  const unit = advisoryUnit();
  if (iteration > 0) {
    writeFormatted(
      unit,
      '(I6,1P,E10.1,I7,E15.6,2E10.1,E20.1)',
      iteration,
      step,
      evaluations,
      value,
      gradientNorm,
      xNorm,
      move,
    );
    return;
  }
  writeLine(unit, '\n   Itn      Step   Nfun      Objective    Norm G    Norm X  Norm (X(k-1)-X(k))');
  writeFormatted(unit, '(I6,10X,I7,1P,E15.6,2E10.1)', iteration, evaluations, value, gradientNorm, xNorm);
}

export function printSolution({ x, gradient, value, iterations }: Iterate, result: Outcome): void {
  const unit = advisoryUnit();
  writeLine(
    unit,
    `\n Exit from E04DG after ${iterations} iterations.\n\n Variable               Value  Gradient Value`,
  );
  x.forEach((element, j) => writeFormatted(unit, "(1X,'Varbl',I7,1P,G16.6,E16.1)", j + 1, element, gradient[j]));
  const verdict = result.ifail === 0 ? 'Optimal solution found.' : explain(result);
  writeFormatted(unit, "(/1X,'Exit E04DG - ',A//1X,'Final objective value =',1P,G16.7)", verdict, value);
}
