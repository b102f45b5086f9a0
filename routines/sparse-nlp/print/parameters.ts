// The listing of a solve's settings: titled groups of labelled values, two to a line.
import { formatES } from '../../../compat/format/numbers.js';

/** A number stands for an integer; `real` gives the text of any other. */
export type Setting = readonly [label: string, value?: number | string];
export type SettingGroups = Readonly<Record<string, readonly Setting[]>>;

export function real(value: number): string {
  return formatES(value, 10, 2);
}

/** A phrase such as `Hessian Full Memory`, as a label: `Hessian full memory`. */
export function phrase(text: string): Setting {
  return [text[0] + text.slice(1).toLowerCase()];
}

function cell([label, value = '']: Setting): string {
  return label.padEnd(26, '.') + String(value).padStart(10);
}

export function parameterLines(groups: SettingGroups): string[] {
  const lines = ['', ' Parameters', ' ----------'];
  for (const [title, settings] of Object.entries(groups)) {
    lines.push('', ` ${title}.`);
    for (let k = 0; k < settings.length; k += 2) {
      lines.push(
        ` ${settings
          .slice(k, k + 2)
          .map(cell)
          .join('     ')}`.trimEnd(),
      );
    }
  }
  return lines;
}
