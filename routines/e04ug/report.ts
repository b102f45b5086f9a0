// What e04ug prints before it solves, and where the rest goes.
import { advisoryUnit, writeLine } from '../../compat/units.js';
import type { Box } from '../../compat/types.js';
import { EPSILON } from '../../src/precision.js';
import { nonlinearVariables } from '../sparse-nlp/model.js';
import { NagReport } from '../sparse-nlp/print/nag-report.js';
import { parameterLines, phrase, real, type SettingGroups } from '../sparse-nlp/print/parameters.js';
import type { Run } from '../sparse-nlp/run.js';
import { NEVER } from '../sparse-nlp/settings.js';
import type { E04ugOptions } from './options.js';

function parameters({ model, options: o }: Run<E04ugOptions>, warm: boolean): SettingGroups {
  const nonlinear = nonlinearVariables(model);
  return {
    Frequencies: [
      ['Check frequency', o.checkFrequency || NEVER],
      ['Expand frequency', o.expandFrequency || NEVER],
      ['Factorization frequency', o.factorizationFrequency],
    ],
    'QP subproblems': [
      ['Scale tolerance', real(o.scaleTolerance)],
      ['Minor feasibility tol', real(o.minorFeasibilityTolerance)],
      ['Scale option', o.scaleOption],
      ['Minor optimality tol', real(o.minorOptimalityTolerance)],
      ['Partial price', o.partialPrice],
      ['Crash tolerance', real(o.crashTolerance)],
      ['Pivot tolerance', real(o.pivotTolerance)],
      ['Minor print level', o.minorPrintLevel],
      ['Crash option', o.crashOption],
      ['Elastic weight', real(o.elasticWeight)],
    ],
    'The SQP method': [
      phrase(o.goal),
      phrase(o.lineSearch),
      ['Nonlinear objective vars', model.objectiveVariables],
      ['Major optimality tol', real(o.majorOptimalityTolerance)],
      ['Function precision', real(o.functionPrecision)],
      ['Unbounded step size', real(o.unboundedStep)],
      ['Superbasics limit', o.superbasicsLimit],
      ['Forward difference int', real(o.forwardInterval)],
      ['Unbounded objective', real(o.unboundedObjective)],
      ['Central difference int', real(o.centralInterval)],
      ['Major step limit', real(o.majorStepLimit)],
      ['Derivative level', o.derivativeLevel],
      ['Linesearch tolerance', real(o.lineSearchTolerance)],
      ['Major iteration limit', o.majorIterationLimit],
      ['Minor iteration limit', o.minorIterationLimit],
      ['Major print level', o.majorPrintLevel],
      ['Infinite bound size', real(o.infiniteBound)],
      ['Iteration limit', o.iterationLimit],
      ['Verify level', o.verifyLevel],
    ],
    ...(o.verifyLevel > 0 && {
      'Derivative checks': [
        ['Start obj check at col', o.startObjectiveCheck],
        ['Stop obj check at col', o.stopObjectiveCheck],
        ['Start con check at col', o.startConstraintCheck],
        ['Stop con check at col', o.stopConstraintCheck],
      ],
    }),
    'Hessian approximation': [
      phrase(o.hessian),
      ['Hessian updates', o.hessianUpdates],
      ['Hessian frequency', o.hessianFrequency],
    ],
    'Nonlinear constraints': [
      ['Nonlinear constraints', model.nonlinearRows],
      ['Major feasibility tol', real(o.majorFeasibilityTolerance)],
      ['Nonlinear Jacobian vars', model.jacobianVariables],
      ['Violation limit', real(o.violationLimit)],
    ],
    Miscellaneous: [
      ['Variables', model.n],
      ['Linear constraints', model.m - model.nonlinearRows],
      ['Nonlinear variables', nonlinear],
      ['Linear variables', model.n - nonlinear],
      ['LU factor tolerance', real(o.luFactorTolerance)],
      ['LU singularity tol', real(o.luSingularityTolerance)],
      ['LU update tolerance', real(o.luUpdateTolerance)],
      ['LU density tolerance', real(o.luDensityTolerance)],
      ['eps (machine precision)', real(EPSILON)],
      ['Monitoring file', o.monitoringFile],
      [warm ? 'WARM start' : 'COLD start'],
      phrase(o.exit),
    ],
  };
}

interface Workspace {
  readonly leniz: number;
  readonly lenz: number;
  readonly miniz: Box<number>;
  readonly minz: Box<number>;
}

export function openReport(routine: string, run: Run<E04ugOptions>, warm: boolean, work: Workspace): NagReport {
  const { majorPrintLevel, monitoringFile } = run.options;
  const [advisory, name] = [advisoryUnit(), routine.toUpperCase()];
  if (majorPrintLevel > 0) {
    const lengths = (integers: number, reals: number): string =>
      `IZ(${String(integers).padStart(8)}),  Z(${String(reals).padStart(8)}).`;
    const lines = [
      '',
      ` *** ${name}`,
      ...(majorPrintLevel >= 5 ? parameterLines(parameters(run, warm)) : []),
      '',
      ` Workspace provided is                ${lengths(work.leniz, work.lenz)}`,
      ` To start solving the problem we need ${lengths(work.miniz.value, work.minz.value)}`,
      '',
    ];
    writeLine(advisory, lines.join('\n'));
  }
  return new NagReport(
    run,
    { notes: advisory, short: advisory, long: monitoringFile, statistics: monitoringFile },
    {
      objective: 'objfun',
      constraints: 'confun',
      scaleOption: 'Scale option',
      subject: 'NP problem',
      verdictPrefix: `Exit ${name} - `,
    },
  );
}
