// What to do in place of a routine that the package lacks.

const sameProblem = (routine: string): string => `${routine} solves the same kind of problem, with other arguments`;

/** By the start of the name, so that one row serves every dialect. */
function adviceTable(): readonly (readonly [RegExp, string])[] {
  return [
    [/^e04(mf|nc)|^nag_opt_(lp|qp|lin_lsq)$/, sameProblem('e04nf')],
    [/^e04nk|^sqopt/, sameProblem('e04nq')],
    [/^e04(wd|jy|ky|kz|ly|lb|kd)|^npopt|^nag_opt_nlp$/, sameProblem('e04uc')],
    [/^e04(un|up|fc|fy|gb|gd|gy|gz|he|hy)|^nag_opt_nlin_lsq$/, sameProblem('e04us')],
    [/^e04vh|^nag_opt_nlp_sparse$/, sameProblem('e04ug')],
    [/^snopt[abc]/, sameProblem('snopt')],
    [/^snset/, 'snprm, snprmi and snprmr set the options of snopt'],
    [/^snspec/, 'snInit reads the SPECS file'],
    [/^x01aa/, 'use Math.PI'],
    [/^x04c[ab]/, 'print the matrix with writeFormatted'],
    [/^nag_close_file$/, 'use x04adf'],
    [/^nag_complex$/, 'a complex number is two elements of a Float64Array'],
    [/^nag_enum_(name_to_value|value_to_name)$/, 'leave it out, as a constant is its own name'],
    [/^a00aa|^nag_issue_warnings$/, 'leave it out, as it does not affect the results'],
  ];
}

/** `name` is in lower case. */
export function adviceOn(name: string): string | undefined {
  return adviceTable().find(([pattern]) => pattern.test(name))?.[1];
}
