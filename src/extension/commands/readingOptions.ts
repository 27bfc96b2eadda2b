/** What the preview's chooser offers, as entries of a list. */
import * as vscode from 'vscode';
import { FORMAT_TITLES } from '../../formats/core/formatNames';
import type { Choices, Plan } from '../../formats/core/plan';
import { type Table, titleOf } from '../../formats/core/table';
import { ENCODINGS, type Option, ROW_SHAPES, SEPARATORS } from '../../protocol/choiceWords';
import {
  type Layout,
  layoutOf,
  withGuesses,
  withLayout,
  withRole,
  withShape,
  withSource,
  withTitles,
} from '../../protocol/choosing';
import { cited, escapeUnprintable } from '../../text/wording';
import type { Analyses, Analysis } from '../analysis/analysis';
import { fileNameOf } from '../analysis/documents';
import { readingView } from '../organiser/overview';
import { withoutIcons } from '../workbench/plainText';
import { chooseFormat } from './chooseFormat';
import { listItem, type OptionItem, switchItem } from './optionItems';

type Choose = (choices: Choices) => void;

const AUTOMATIC: Option<undefined> = [undefined, 'Automatic'];
const NO_COLUMN = 0;
const NO_SCORES: Option<number> = [NO_COLUMN, 'None'];

export function readingOptions(
  analyses: Analyses,
  { uri, reading, settings: { choices } }: Analysis,
): OptionItem[] {
  const { plan, table } = reading;
  const choose: Choose = (made) => analyses.change(uri, { choices: made });
  const sheets = (table?.sheets ?? []).map((name): Option<string> => [name, name]);
  const sheet = typeof plan.sheet === 'number' ? table?.sheets[plan.sheet - 1] : plan.sheet;
  const isText = sheets.length === 0;
  const { doubted, failed } = readingView(reading, choices, fileNameOf(uri));
  return [
    doubted.length > 0 &&
      !failed && {
        label: 'This Is Right',
        description: 'keep this reading, and drop the doubt about it',
        run: () => choose(withGuesses(choices, plan, doubted, table?.titles ?? [])),
      },
    sheets.length > 1 &&
      listItem('Sheet', sheets, sheet, (name) => choose(withSource(choices, { sheet: name }))),
    ...(table?.firstRows.length ? tableOptions(table, plan, choices, choose) : []),
    !table && typeof (choices.weight ?? plan.weight) === 'string' && attributeOption(plan, choices, choose),
    { label: 'Format…', description: FORMAT_TITLES[plan.format], run: () => chooseFormat(analyses, uri) },
    table !== undefined &&
      isText &&
      listItem('Separator', [AUTOMATIC, ...SEPARATORS], choices.delimiter, (delimiter) =>
        choose(withSource(choices, { delimiter })),
      ),
    isText &&
      listItem('Encoding', [AUTOMATIC, ...ENCODINGS], choices.encoding, (encoding) =>
        choose(withSource(choices, { encoding })),
      ),
    Object.keys(choices).length > 0 && { label: 'Back to the Guess', run: () => choose({}) },
  ].filter((item) => item !== false);
}

function tableOptions(table: Table, plan: Plan, choices: Choices, choose: Choose): OptionItem[] {
  const layout = layoutOf(choices, plan, table.titles);
  const [name, ...partners] = layout.columns ?? [];
  const lay = (changed: Layout): void => choose(withLayout(choices, changed, table.titles));
  const columns = columnsOf(table, plan);
  const isRoster = layout.shape === 'names' && !layout.sides;
  const hasSeveralPartners = layout.shape === 'lists' || layout.shape === 'grid';
  return [
    listItem(
      'Each Row Holds',
      ROW_SHAPES,
      layout.shape,
      (shape) => shape && choose(withShape(choices, shape)),
    ),
    // In a roster several columns make one name, as First name and Last name do.
    isRoster
      ? severalOption('Columns of Names', columns, layout.columns ?? [], (picked) =>
          lay({ ...layout, columns: picked }),
        )
      : listItem('Column of Names', columns, name, (column) => lay(withRole(layout, column, 'name'))),
    hasSeveralPartners && name !== undefined
      ? severalOption(
          'Columns of Partners',
          columns.filter(([column]) => column !== name),
          partners,
          (picked) => lay({ ...layout, columns: [name, ...picked] }),
        )
      : listItem('Column of Partners', columns, isRoster ? NO_COLUMN : partners[0], (column) =>
          lay(withRole(layout, column, 'partner')),
        ),
    listItem('Column of Scores', [NO_SCORES, ...columns], Number(layout.weight ?? NO_COLUMN), (column) =>
      lay(column === NO_COLUMN ? { ...layout, weight: NO_COLUMN } : withRole(layout, column, 'score')),
    ),
    switchItem('The First Row Is Titles', plan.titles ?? choices.titles ?? false, (isOn) =>
      choose(withTitles(choices, isOn, table.titles)),
    ),
    ...(layout.shape === 'names'
      ? []
      : [
          switchItem('Names and Partners Are Separate Groups', plan.sides ?? false, (sides) =>
            choose({ ...choices, sides }),
          ),
        ]),
  ];
}

/** A column without a title is known by its first cell. */
function columnsOf(table: Table, { titles }: Plan): Option<number>[] {
  const width = Math.max(...table.firstRows.map((row) => row.length));
  return Array.from({ length: width }, (_, at) => {
    const example = !table.titles[at] && table.firstRows[titles ? 1 : 0]?.[at];
    return [at + 1, escapeUnprintable(titleOf(table, at)) + (example ? `: ${cited(example)}` : '')];
  });
}

function severalOption(
  title: string,
  columns: readonly Option<number>[],
  present: readonly number[],
  change: (columns: number[]) => void,
): OptionItem {
  const items = columns.map(([column, label]) => ({
    column,
    label: withoutIcons(label),
    picked: present.includes(column),
  }));
  return {
    label: `${title}…`,
    description: items.flatMap(({ label, picked }) => (picked ? [label] : [])).join(', '),
    async run() {
      const picked = await vscode.window.showQuickPick(items, { title, canPickMany: true });
      if (picked?.length) change(picked.map(({ column }) => column).sort((a, b) => a - b));
    },
  };
}

function attributeOption(plan: Plan, choices: Choices, choose: Choose): OptionItem {
  const value = String(choices.weight ?? plan.weight);
  return {
    label: 'Weight Attribute…',
    description: withoutIcons(value),
    async run() {
      const prompt = 'The attribute of an edge that is its weight. Leave it empty to have it found.';
      const typed = await vscode.window.showInputBox({ title: 'Weight Attribute', prompt, value });
      if (typed !== undefined) choose({ ...choices, weight: typed.trim() || undefined });
    },
  };
}
