import { expect, test } from 'vitest';
import { scanText } from '../../cli/scan/command.js';
import { nagCompat } from './command.js';

const found = (file: string, ...lines: string[]) =>
  scanText(file, lines.join('\r\n')).map(({ routine, line, arguments: count, supported, problems }) =>
    [`${routine}:${line}`, count, supported, ...problems].join(' '),
  );

test('fixed-form Fortran', () => {
  expect(
    found(
      'old.FOR',
      'C     CALL E04DGF(N)',
      '      EXTERNAL E04DGF',
      "      CALL E04DKF('Print Level = 1')".padEnd(72) + 'MAIN0030',
      '   20 IF (N.GT.0) CALLE04DGF(N,OBJFUN,ITER,OBJF,G(1,K),X,',
      '*     a comment between the lines',
      '     +            IW,W,IUSER,USER, ! a remark, with a comma',
      '\t1IFAIL)',
      "      WRITE (6,*) 'CALL E04DGF(X) ! it''s text', X02AJF()",
      "      CALL E04DKF('Iteration '//'Limt = 5')",
      '      CALL F04ATF(A,B)',
    ),
  ).toEqual([
    'e04dkf:3 1 true',
    'e04dgf:4 11 true',
    'x02ajf:8 0 true',
    "e04dkf:9 1 true 'Iteration Limt = 5' is not an option of e04dg.",
    'f04atf:10 2 false',
  ]);
});

test.each(['new.f90', 'misnamed.f', 'no-extension'])('free-form Fortran in %s', (file) => {
  expect(
    found(
      file,
      'program p',
      'use nag_library, only: e04dgf, nag_wp',
      '! call e04dgf(n)',
      'call e04dgf(n, objfun, iter, objf, g, [1d0, 2d0], & ! remark',
      '  ! more',
      '  & iw, w, iuser, ifail)',
      "x = real(1, nag_wp); call e04dkf('Optimality &",
      "  &Tolerance = 1d-6')",
      'call nagf_opt_uncon_conjgrd_option_string("Nolist", lw, iw, rw, inform)',
      'subroutine e04dgf(n)',
    ),
  ).toEqual([
    'e04dgf:4 10 true its arguments number 10, but e04dgf takes 11',
    'e04dkf:7 1 true',
    'nagf_opt_uncon_conjgrd_option_string:9 5 true',
  ]);
});

test('C', () => {
  expect(
    found(
      'main.c',
      'extern void e04dkf_(const char *, int);',
      '/* e04npc(&state);',
      '   still a comment */ nag_opt_sparse_convex_qp_init(&state, &fail); // e04nqc()',
      'puts("e04nqc(\\" /*"); e04nsc("Iterations " "Limit = many",',
      '       &state, &fail);',
      'e04ntc("Print File", f(1, 2), &state, NAGERR_DEFAULT);',
      'e04dkf_("Nolist", 6);',
      'x = NAG_ALLOC(n, double); e04dgc(n, objfun',
    ),
  ).toEqual([
    'nag_opt_sparse_convex_qp_init:3 2 true',
    expect.stringMatching(/^e04nsc:4 3 true .*takes an integer/),
    'e04ntc:6 4 true',
    'e04dkf:7 2 true',
    'e04dgc:8  false',
  ]);
});

test('MATLAB', () => {
  expect(
    found(
      'script.m',
      '%{',
      'e04dg(1)',
      '%}',
      '[cw, iw, rw, ifail] = e04np; % e04np(1)',
      "[iter, objf] = e04dg(@objfun, [1, 2]', ... x's start",
      "   lwsav, iwsav, rwsav, 'n', nag_int(2), 'user', {a', b'});",
      "[l, i, r] = e04dk(['Verify', ' = Perhaps'], l, i, r);",
      "e04dg(@objfun, x, lwsav, iwsav, rwsav, 'n');",
      "e04dk(sprintf('Itns = %d', k), save{:});",
    ),
  ).toEqual([
    'e04np:4 0 true',
    'e04dg:5 9 true',
    expect.stringMatching(/^e04dk:7 4 true 'Verify = Perhaps' is not valid/),
    'e04dg:8 6 true its arguments number 6, but e04dg takes 5, and then name, value pairs',
    'e04dk:9 2 true',
  ]);
});

test('the command walks a folder, gives the signature to port to, and says what is missing', () => {
  const files = { 'a.f90': "call e04dkf('Nolist')\n", 'b.c': 'e04dgc(n);\n', 'notes.txt': 'call e04xaf(1)' };
  const { status, stdout } = nagCompat(['scan', '.'], files);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /e04dgc: NOT AVAILABLE; see .*e04dgf[^]*e04dkf\(str: string\): void\n +a\.f90:1\n[^]*2 calls of 2 routines in 2 files/,
  );
  const json = nagCompat(['scan', 'a.f90', '--json'], files);
  expect([json.status, JSON.parse(json.stdout)]).toMatchObject([
    0,
    [{ routine: 'e04dkf', file: 'a.f90', line: 1, supported: true }],
  ]);
  expect(nagCompat(['scan', 'absent.f'])).toMatchObject({ status: 2, stderr: expect.stringContaining('absent.f') });
});

test("the program's own names are not the library's", () => {
  expect(found('a.f90', 'real :: nag_out(3)', 'nag_out(k(1)) = nag_gamma(x)')).toEqual(['nag_gamma:2 1 false']);
  expect(found('a.c', 'static char *nag_label(int k)', '{ return 0; }', 'void f() { nag_label(1); }')).toEqual([]);
  expect(found('a.m', 's11ab = 3; y = s11ab;', 'tol = sqrt(x02aj);')).toEqual(['x02aj:2 0 false']);
});

test('an option string is found by its keyword', () => {
  expect(found('a.f90', "call e04zmf(OPTSTR='Print Levle = 1', handle=h, ifail=ifail)")[0]).toContain('Print Levle');
});

test('a routine that is lacking comes with what to use in its place', () => {
  const { stdout } = nagCompat(['scan', 'a.f'], { 'a.f': '      CALL E04UPF(M,N)\n      CALL F04ATF(A)' });
  expect(stdout).toContain('e04upf: NOT AVAILABLE; e04us solves');
  expect(stdout).toContain('f04atf: NOT AVAILABLE\n');
});

test('a binary file is refused', () => {
  expect(nagCompat(['scan', 'a.out'], { 'a.out': '\x7fELF\x02\x01\x01\0\n%x] = 1' }).status).toBe(2);
});

test('blanks within a name mean nothing in fixed form', () => {
  const cards = ['      CALL E04'.padEnd(72), "     &  DKF('Nolist')", "      CALL E04 DKF ('List')"];
  expect(found('cards.f', ...cards)).toEqual(['e04dkf:1 1 true', 'e04dkf:3 1 true']);
});
