/** A sheet's cells as text, as a CSV of it would have them. */
import { FILE_START } from '../../text/positions';
import { overLimit } from '../../text/refusal';
import {
  type Attributes,
  MAX_WORKBOOK_BYTES,
  RichText,
  type Sheet,
  unescaped,
  walkPart,
  type Workbook,
} from './workbook';
import { damaged } from './zip';

export interface SheetCells {
  /** Empty rows are kept, so that a row's index tells its number. */
  readonly rows: string[][];
  /** The first cell whose formula has never been worked out, such as `C2`. */
  readonly uncalculated?: string;
}

/** Empty cells before a row's last one count too. */
export const MAX_CELLS = 50_000_000;
const [EXCEL_ROWS, EXCEL_COLUMNS] = [2 ** 20, 2 ** 14];
const DAY = 86_400_000;

/** Stops soon after `enough` rows with content. */
export function cellsOf(workbook: Workbook, sheet: Sheet, enough = Infinity): SheetCells {
  const rows: string[][] = [];
  const inline = new RichText();
  let [row, column, filledRows, cells, characters] = [-1, -1, 0, 0, 0];
  let cell: Attributes = {};
  let [value, hasFormula] = ['', false];
  let uncalculated: string | undefined;
  const put = (text: string): void => {
    if (!(row >= 0 && row < EXCEL_ROWS && column < EXCEL_COLUMNS))
      throw damaged('a cell lies outside its sheet');
    while (rows.length <= row) rows.push([]);
    if (rows[row].length === 0) filledRows++;
    cells += Math.max(column + 1 - rows[row].length, 0);
    characters += text.length;
    if (cells > MAX_CELLS) throw overLimit(MAX_CELLS, 'cells in a sheet', FILE_START);
    if (characters > MAX_WORKBOOK_BYTES / 2)
      throw overLimit(MAX_WORKBOOK_BYTES / 2, 'characters in a sheet', FILE_START);
    while (rows[row].length < column) rows[row].push('');
    rows[row][column] = text;
  };
  walkPart(sheet.part, {
    open(name, attributes) {
      if (name === 'row')
        [row, column] = [attributes.r === undefined ? row + 1 : Math.trunc(Number(attributes.r)) - 1, -1];
      else if (name === 'c')
        [cell, value, hasFormula, column] = [attributes, '', false, columnOf(attributes.r) ?? column + 1];
      else inline.open(name);
    },
    close(name, content) {
      if (name === 'v') value = content;
      else if (name === 'f') hasFormula = true;
      else if (name !== 'c') inline.close(name, content);
      else {
        const text = inline.take() || textOf(workbook, cell, value);
        if (text !== '') put(text);
        else if (hasFormula && cell.t !== 'str' && cell.t !== 's')
          uncalculated ??= cell.r ?? `row ${row + 1}`;
      }
    },
    hasEnough: () => filledRows >= enough,
  });
  return { rows, uncalculated };
}

function columnOf(reference = ''): number | undefined {
  const letters = /^[A-Z]{1,4}/.exec(reference)?.[0];
  return letters === undefined
    ? undefined
    : [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
}

function textOf(
  { strings, dateStyles, epoch }: Workbook,
  { t: type = 'n', s: style }: Attributes,
  value: string,
): string {
  if (value === '') return '';
  if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
  if (type === 's') {
    const shared = strings.at(Number(value));
    if (shared === undefined) throw damaged('a cell’s text is missing');
    return shared;
  }
  const number = Number(value);
  if (type !== 'n' || Number.isNaN(number)) return unescaped(value);
  if (dateStyles[Number(style)] && number >= 0 && number < 2_900_000) {
    const [day, time] = new Date(epoch + Math.round((number * DAY) / 1000) * 1000)
      .toISOString()
      .split(/[T.]/);
    return number < 1 ? time : Number.isInteger(number) ? day : `${day} ${time}`;
  }
  // Excel stores 17 digits and shows 15, so that 0.3 does not read as 0.29999999999999999.
  return /^-?\d+$/.test(value) ? value : String(Number(number.toPrecision(15)));
}
