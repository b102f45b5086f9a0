// Fortran's numeric edit descriptors. A width of 0 means as narrow as possible; a number that does not fit is stars.

function fit(text: string, width: number): string {
  return width > 0 && text.length > width ? '*'.repeat(width) : text.padStart(width);
}

function signOf(value: number, plus: boolean): string {
  if (value < 0 || Object.is(value, -0)) return '-';
  return plus ? '+' : '';
}

/** The zero before the point is dropped when there is no room for it. */
function fitDecimal(sign: string, digits: string, width: number): string {
  const tight = width === 0 || sign.length + digits.length > width;
  return fit(sign + (tight && /^0\.\d/.test(digits) ? digits.slice(1) : digits), width);
}

function nonFinite(value: number, width: number, plus: boolean): string {
  if (Number.isNaN(value)) return fit('NaN', width);
  const sign = signOf(value, plus);
  return fit(sign + (width >= sign.length + 8 ? 'Infinity' : 'Inf'), width);
}

/** The magnitude is 0.digits times 10^exponent. */
interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

/** Rounds a magnitude to `count(exponent)` significant digits, which may be none. Ties go to even, as in Fortran. */
function rounded(magnitude: number, count: (exponent: number) => number): Decimal {
  const [mantissa, power] = magnitude.toExponential(100).split('e');
  const exponent = magnitude === 0 ? 0 : Number(power) + 1;
  const kept = count(exponent);
  if (kept < 0) return { digits: '', exponent: exponent - kept };
  const exact = mantissa.replace('.', '').padEnd(kept + 1, '0');
  const [head, tail] = [exact.slice(0, kept), exact.slice(kept)];
  const tie = /^50*$/.test(tail);
  if (tail < '5' || (tie && Number(head.at(-1) ?? 0) % 2 === 0)) return { digits: head, exponent };
  const raised = (BigInt(`0${head}`) + 1n).toString();
  return { digits: raised, exponent: exponent + raised.length - kept };
}

/** Iw.m */
export function formatI(value: number, width: number, least: number = 1, plus: boolean = false): string {
  if (!Number.isFinite(value)) return nonFinite(value, width, plus);
  if (value === 0 && least === 0) return ' '.repeat(Math.max(1, width));
  return fit(
    signOf(value + 0, plus) +
      BigInt(Math.abs(Math.trunc(value)))
        .toString()
        .padStart(least, '0'),
    width,
  );
}

/** Fw.d under the scale factor `scale`. */
export function formatF(
  value: number,
  width: number,
  decimals: number,
  scale: number = 0,
  plus: boolean = false,
): string {
  if (!Number.isFinite(value)) return nonFinite(value, width, plus);
  const { digits } = rounded(Math.abs(value), (exponent) => exponent + scale + decimals);
  const all = digits.replace(/^0+/, '').padStart(decimals + 1, '0');
  const point = all.length - decimals;
  return fitDecimal(signOf(value, plus), `${all.slice(0, point)}.${all.slice(point)}`, width);
}

export interface ExponentForm {
  /** The scale factor: 1 puts one digit before the point, as ES does. */
  readonly scale?: number;
  /** The e of Ew.dEe. */
  readonly exponentDigits?: number;
  readonly letter?: 'E' | 'D';
  readonly plus?: boolean;
}

/** Ew.d, Dw.d and their forms. */
export function formatE(value: number, width: number, decimals: number, form: ExponentForm = {}): string {
  const { scale = 0, exponentDigits, letter = 'E', plus = false } = form;
  if (!Number.isFinite(value)) return nonFinite(value, width, plus);
  const significant = scale > 0 ? decimals + 1 : decimals + scale;
  const result = rounded(Math.abs(value), () => significant);
  const digits = result.digits.slice(0, significant);
  const mantissa = scale > 0 ? `${digits.slice(0, scale)}.${digits.slice(scale)}` : `0.${'0'.repeat(-scale)}${digits}`;
  const power = value === 0 ? 0 : result.exponent - scale;
  const size = String(Math.abs(power)).padStart(exponentDigits ?? 2, '0');
  if (exponentDigits !== undefined && size.length > exponentDigits) return '*'.repeat(width);
  const exponent = `${exponentDigits === undefined && size.length > 2 ? '' : letter}${power < 0 ? '-' : '+'}${size}`;
  return fitDecimal(signOf(value, plus), mantissa + exponent, width);
}

/** ESw.d, which is also 1P,Ew.d. */
export function formatES(value: number, width: number, decimals: number): string {
  return formatE(value, width, decimals, { scale: 1 });
}

/** Gw.d: F form, followed by blanks, where all the digits fall near the point; else E form. */
export function formatG(value: number, width: number, decimals: number, form: ExponentForm = {}): string {
  if (!Number.isFinite(value)) return formatE(value, width, decimals, form);
  const exponent = value === 0 ? 1 : rounded(Math.abs(value), () => decimals).exponent;
  if (exponent < 0 || exponent > decimals) return formatE(value, width, decimals, form);
  const blanks = (form.exponentDigits ?? 2) + 2;
  const fixed = formatF(value, Math.max(1, width - blanks), decimals - exponent, 0, form.plus);
  return fixed.startsWith('*') ? '*'.repeat(width) : fixed + ' '.repeat(blanks);
}
