import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { attachUnit, ref, snInit, snprm, snprmi, snprmr, x04acf, x04adf } from '../../../routines/index.js';
import { OPTIONS, optionsFor } from '../../../routines/snopt/options.js';
import { loadOptions } from '../../../routines/snopt/workspace.js';
import { capture } from '../../units.js';
import { snoptWorkspace } from '../sparse-nlp/faces.js';

const SIZES = {
  n: 200,
  m: 150,
  count: 900,
  nonlinearRows: 5,
  objectiveVariables: 30,
  jacobianVariables: 20,
  objectiveRow: 0,
};

function optionsIn([cw, lencw, iw, leniw, rw, lenrw]: ReturnType<typeof snoptWorkspace>, sizes = SIZES) {
  return optionsFor(loadOptions({ cw, lencw, iw, leniw, rw, lenrw }), sizes);
}

/** The next section on unit 40. */
function next() {
  const [work, inform] = [snoptWorkspace(), ref(0)];
  const { output } = capture(() => snInit(40, 0, 6, inform, ...work));
  return { inform: inform.value, options: optionsIn(work), output };
}

function read(text: string) {
  attachUnit(40, { text });
  return next();
}

describe('the options of snopt', () => {
  it('have the defaults of the guide', () => {
    expect(optionsIn(snoptWorkspace())).toMatchObject({
      majorIterationLimit: 40,
      minorIterationLimit: 40,
      iterationLimit: 750,
      superbasicsLimit: 50,
      reducedHessianDimension: 50,
      majorOptimalityTolerance: 1e-6,
      scaleOption: 1,
      crashOption: 0,
      elasticWeight: 100,
      unboundedStep: 1e18,
      jacobian: 'Dense',
      majorPrintLevel: 1,
    });
    const linear = { ...SIZES, nonlinearRows: 0, objectiveVariables: 0, jacobianVariables: 0 };
    expect(optionsIn(snoptWorkspace(), linear)).toMatchObject({
      scaleOption: 2,
      partialPrice: 10,
      superbasicsLimit: 1,
      minorIterationLimit: 450,
    });
  });

  it.each<[string, object]>([
    ['Iterations 1000000000', { iterationLimit: 1e9 }],
    ['Itns 0', { iterationLimit: 0 }],
    ['Major iterations 7', { majorIterationLimit: 7 }],
    ['LU factor tol 5.0d+0', { luFactorTolerance: 5 }],
    ['Invert frequency 9', { factorizationFrequency: 9 }],
    ['Difference interval 1e-5', { forwardInterval: 1e-5 }],
    ['Start objective check at col 3', { startObjectiveCheck: 3 }],
    ['Verify', { verifyLevel: 3 }],
    ['Verify Objective', { verifyLevel: 1 }],
    ['Verify Constraint Gradients', { verifyLevel: 2 }],
    ['Verify level -1', { verifyLevel: -1 }],
    ['Verify Yes\nVerify No', { verifyLevel: 0 }],
    ['Scale No', { scaleOption: 0 }],
    ['Scale No\nScale Yes', { scaleOption: 1 }],
    ['Scale all variables', { scaleOption: 2, scalePrint: false }],
    ['Scale No\nScale, Print', { scaleOption: 0, scalePrint: true }],
    ['Scale, Print, Tolerance = 0.99', { scaleOption: 1, scalePrint: true, scaleTolerance: 0.99 }],
    ['Scale nonlinear variables, tolerance 0.5', { scaleOption: 2, scaleTolerance: 0.5 }],
    ['Scale tolerance 0.8', { scaleTolerance: 0.8 }],
    ['No derivative linesearch', { lineSearch: 'Nonderivative Linesearch' }],
    ['Nonderivative linesearch\nDerivative linesearch Yes', { lineSearch: 'Derivative Linesearch' }],
    ['Nonderivative linesearch\nDerivative linesearch', { lineSearch: 'Derivative Linesearch' }],
    ['Jacobian = sparse * as in the guide', { jacobian: 'Sparse' }],
    ['Solution If Optimal, Infeasible, or Unbounded', { solution: 'If Optimal, Infeasible, or Unbounded' }],
    ['SOLUTION FILE 12\nSolution No', { solutionFile: 12, solution: 'No' }],
    ['BACKUP FILE 11\nSave new basis map 5', { backupBasisFile: 11, saveFrequency: 5 }],
    ['Hessian dimension 80', { superbasicsLimit: 80, reducedHessianDimension: 80 }],
    ['Superbasics limit 90\nReduced Hessian dimension 10', { superbasicsLimit: 90, reducedHessianDimension: 10 }],
    ['Hessian flush 12', { hessianFrequency: 12 }],
    ['Feasible point\nFeasible Exit', { goal: 'Feasible Point', exit: 'Feasible Exit' }],
    ['Feasible Exit\nInfeasible exit ok', { exit: 'Infeasible Exit' }],
    ['Suppress options listing', { listing: 'Suppress Parameters' }],
    ['Unbounded objective value 1e9\nInfinite bound 1e10', { unboundedObjective: 1e9, infiniteBound: 1e10 }],
  ])('read %j', (lines, options) => expect(read(`Begin\n${lines}\nEnd`)).toMatchObject({ inform: 0, options }));

  it('keep their slots, which stored work arrays depend on', () => {
    const slots = Object.entries<any>(OPTIONS.options).map(([key, { slot }]) => `${slot} ${key}`);
    expect(slots.join(', ')).toMatchSnapshot();
  });

  it('can be set one by one, with a running count of errors', () => {
    const [work, inform] = [snoptWorkspace(), ref(0)];
    const { output } = capture(() => {
      snprmi('Iterations * at run time', 8000, 6, 0, inform, ...work);
      snprm('Colour 3', 0, 6, inform, ...work);
      snprmr('LU factor tol', 2.5, 0, 0, inform, ...work);
      snprmr('Partial price', 2.5, 0, 0, inform, ...work);
    });
    expect(optionsIn(work)).toMatchObject({ iterationLimit: 8000, luFactorTolerance: 2.5 });
    expect([inform.value, output]).toEqual([
      2,
      expect.stringMatching(/Iterations 8000\n.*'Colour 3' is not an option/),
    ]);
  });
});

describe('a SPECS file', () => {
  it('is read a section at a time, past Skip and up to Endrun', () => {
    const first = read('Begin one\nItns 1\nEnd\nSkip\nItns 2\nEnd\nBegin three\nMaximize\nEnd\nEndrun\nBegin\nEnd');
    expect(first).toMatchObject({
      inform: 0,
      options: { iterationLimit: 1 },
      output: expect.stringContaining('Begin one'),
    });
    expect(next()).toMatchObject({ inform: 0, options: { iterationLimit: 750, goal: 'Maximize' } });
    expect(next().inform).toBe(-1);
    expect(read('* nothing\n').inform).toBe(-2);
  });

  it('has its errors counted and located, and its other lines applied', () => {
    const { inform, options, output } = read('Begin\nColour 3\nItns 9\nJacobian Thin');
    expect([inform, options.iterationLimit]).toEqual([3, 9]);
    expect(output).toMatch(/Line 2: [^]*Line 4: [^]*no line End/);
  });

  it('means the same however it was saved', () => {
    const text = 'Begin é\n Major iterations 7\n Crash tolerance 2.0e-1\nEnd\n';
    const folder = mkdtempSync(join(tmpdir(), 'specs-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const variants = [
      `\ufeff${text}`,
      text.replaceAll('\n', '\r'),
      text.replaceAll('\n', ' \r\n\r\n'),
      text.replaceAll(' ', '\t').trimEnd().toUpperCase().replace('E-1', 'D-1'),
      Buffer.from(text, 'latin1'),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
    ];
    for (const variant of variants) {
      writeFileSync(join(folder, 'SPECS'), variant);
      x04acf(40, join(folder, 'SPECS'), 0, ref(0));
      expect(next()).toMatchObject({ inform: 0, options: { majorIterationLimit: 7, crashTolerance: 0.2 } });
      x04adf(40, ref(0));
    }
  });

  it('ends in usable options, with a message for each error, whatever it holds', () => {
    const words = Object.values<any>(OPTIONS.options).flatMap(({ keyword }) => [keyword, ...keyword.split(' ')]);
    const word = fc.oneof(
      fc.constantFrom(...words, 'Yes', ',', '*', '-1', '1d400'),
      fc.double().map(String),
      fc.string(),
    );
    const line = fc.array(word, { maxLength: 4 }).map((parts) => parts.join(' '));
    const check = (lines: string[]) => {
      const { inform, options, output } = read(['Begin', ...lines, 'End'].join('\n'));
      expect(output.split('XXX').length - 1).toBe(inform);
      expect(Object.values(options).some((value) => value === undefined || Number.isNaN(value))).toBe(false);
    };
    fc.assert(fc.property(fc.array(line, { maxLength: 6 }), check), { seed: 53, numRuns: 150 });
  });
});
