// The printed output of e04xa.
import { writeFormatted } from '../../compat/format/write.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import type { VariableEstimate } from '../../src/differences/estimate.js';

export function printPrecisionWarning(epsrf: number, iwarn: number, used: number): void {
  const format = "(/1X,'** epsrf =',1P,E10.2,' is too ',A,', so',E10.2,' is used.')";
  writeFormatted(advisoryUnit(), format, epsrf, iwarn === 1 ? 'small' : 'large', used);
}

export function printHeading(): void {
  writeLine(
    advisoryUnit(),
    '\n    J        X(j)  F. dif. int.  C. dif. int.    Error est.    Grad. est.  Hess diag est.  fun evals.  info(j)',
  );
}

export function printVariable(j: number, x: number, estimate: VariableEstimate, info: number): void {
  const { forward, central, errorBound, derivative, secondDerivative, evaluations } = estimate;
  writeFormatted(
    advisoryUnit(),
    '(I5,1P,E12.3,4E14.5,E16.5,I12,I9)',
    j + 1,
    x,
    forward,
    central,
    errorBound,
    derivative,
    secondDerivative,
    evaluations,
    info,
  );
}
