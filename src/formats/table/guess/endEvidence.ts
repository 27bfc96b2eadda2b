/** The evidence that columns hold vertices, and that they are the two ends of edges. */
import { type Evidence, meanOf, THRESHOLDS, trustIn } from './evidence';
import {
  areOneEntity,
  type Column,
  countsUp,
  determines,
  echoes,
  holdsCells,
  isKey,
  isNumeric,
  overlap,
  repeatsIn,
  usualForm,
} from './profile';
import type { TableFacts } from './score';
import { areAlike, isMetadata, isRole } from './titleWords';

export function asVertices(columns: readonly Column[], table: TableFacts): Evidence {
  const share = (test: (column: Column) => number | boolean): number => meanOf(columns, test);
  const isIndex = ({ kind, values, title }: Column): boolean =>
    kind === 'whole' && ((values.length > 2 && countsUp(values)) || (title === '' && !table.isUntitled));
  return {
    words: share(holdsWords),
    ids: share((column) => !holdsWords(column) && (column.kind === 'whole' || column.kind === 'contact')),
    fullNames: share((column) => usualForm(column) === 'Aa Aa'),
    roleTitle: share(({ sense }) => isRole(sense)),
    nameTitle: share(({ sense }) => sense === 'name'),
    metadataTitle: share(({ sense, kind }) => isMetadata(sense) && kind !== 'contact'),
    rowIndex: (table.filled.length > 2 || !table.isUntitled) && share(isIndex),
    constant: share(({ distinct, values }) => distinct.size === 1 && values.length >= THRESHOLDS.few),
    furtherRight: columns[0]?.at / (2 * THRESHOLDS.ends),
    afterOtherNames:
      table.filled
        .slice(0, THRESHOLDS.judged)
        .filter((other) => other.at < columns[0]?.at && other.kind === 'name' && !isMetadata(other.sense))
        .length / THRESHOLDS.wide,
    knownNames: share((column) => knownIn(column, table)),
  };
}

/** Letters such as x and n are ticks only among blanks, and an address is a name under a title such as Student. */
function holdsWords({ kind, cells, sense }: Column): boolean {
  if (kind === 'mark') return cells.every(({ length }) => length === 1);
  return kind === 'name' || (kind === 'contact' && (sense === 'name' || sense === 'person'));
}

/** In a history, the share of a column's names that are to be paired. */
export function knownIn({ values }: Column, { survey: { isKnownName } }: TableFacts): number {
  return isKnownName && !countsUp(values) ? meanOf(values.slice(0, THRESHOLDS.sampled), isKnownName) : 0;
}

/** As the column that names the one whom each row is about. `mustDiffer` is how far each row should have its own. */
export function asOwner(owner: Column, table: TableFacts, mustDiffer: number): Evidence[] {
  const evidence: Evidence = {
    ownerRepeats: mustDiffer * Math.sqrt(repeatsIn(owner)),
    ownerIsChoice: owner.sense === 'choice',
    ownerIsList: owner.separator !== undefined,
  };
  return [asVertices([owner], table), evidence];
}

export function asPartners(
  owner: Column,
  partners: readonly Column[],
  { arrow, filled }: TableFacts,
): Evidence {
  const share = (test: (column: Column) => number | boolean): number => meanOf(partners, test);
  const areWords = (column: Column): boolean => !holdsCells(owner) && !holdsCells(column);
  // Two answers from one short list are often equal, as two ends are not.
  const loops = (column: Column): number =>
    Math.min(1, (trustIn(owner.cells.length) * echoes(column, [owner])) / THRESHOLDS.rare);
  const [labels, ...cells] = filled.slice(0, THRESHOLDS.judged);
  const mayBeGrid =
    cells.length >= THRESHOLDS.few &&
    !holdsCells(labels) &&
    isKey(labels) &&
    cells.every((cell) => cell.title && holdsCells(cell));
  return {
    arrowTitles: owner === arrow[0] && partners[0] === arrow[1] && owner.kind !== 'date',
    matchingTitles: share(
      (column) => areAlike(owner.title, column.title) && holdsCells(owner) === holdsCells(column),
    ),
    sharedNames: share((column) =>
      Math.max(0, Math.min(1, overlap(owner, column) / THRESHOLDS.shared) - loops(column)),
    ),
    sameForm: share((column) => areWords(column) && usualForm(column) === usualForm(owner)),
    sameEntity: share((column) => areOneEntity(owner, column)),
    describesOwner: share(
      (column) => determines(owner, column) || (!isKey(owner) && determines(column, owner)),
    ),
    category: share(
      (column) =>
        !isRole(column.sense) &&
        !isRole(owner.sense) &&
        isKey(owner) !== isKey(column) &&
        overlap(owner, column) === 0 &&
        Math.max(repeatsIn(owner), repeatsIn(column)),
    ),
    numberBesideName: share(
      (column) => !holdsCells(owner) && isNumeric(column) && column.title !== '' && !isRole(column.sense),
    ),
    sameCellTwice: share((column) => areWords(column) && loops(column)),
    cellsOfGrid: mayBeGrid && (partners.length < 2 || partners.some(({ sense }) => sense !== 'choice')),
  };
}
