/** The evidence that columns hold vertices, and that they are the two ends of edges. */
import { type Evidence, growth, meanOf, THRESHOLDS, trustIn } from './evidence';
import {
  areOneEntity,
  areTitledAsOne,
  type Column,
  countsUp,
  echoes,
  holdsCells,
  isKey,
  overlap,
  repeatsIn,
  usualForm,
} from './profile';
import type { TableFacts } from './score';
import { areAlike, isMetadata, isRole, saysToAvoid } from './titleWords';

export function asVertices(columns: readonly Column[], table: TableFacts): Evidence {
  const share = (test: (column: Column) => number | boolean): number => meanOf(columns, test);
  const isEarlierName = ({ at, kind, sense }: Column): boolean =>
    at < columns[0]?.at && kind === 'name' && !isMetadata(sense);
  return {
    words: share(holdsWords),
    ids: share((column) => !holdsWords(column) && (column.kind === 'whole' || column.kind === 'contact')),
    fullNames: share((column) => usualForm(column) === 'Aa Aa'),
    roleTitle: share(({ sense }) => isRole(sense)),
    nameTitle: share(({ sense }) => sense === 'name'),
    metadataTitle: share(({ sense, kind }) => isMetadata(sense) && kind !== 'contact'),
    furtherRight: columns[0]?.at / (2 * THRESHOLDS.ends),
    afterOtherNames: table.filled.slice(0, THRESHOLDS.judged).filter(isEarlierName).length / THRESHOLDS.wide,
    knownNames: share((column) => knownIn(column, table)),
  };
}

/** Letters such as x are ticks only among blanks. An address is a name if it recurs, or under a title such as Student. */
function holdsWords(column: Column): boolean {
  const { kind, cells, sense } = column;
  if (kind === 'mark') return cells.every(({ length }) => length === 1);
  const isNamed = sense ? sense === 'name' || sense === 'person' : repeatsIn(column) > THRESHOLDS.rare;
  return kind === 'name' || (kind === 'contact' && isNamed);
}

/** In a history, the share of a column's names that are to be paired. */
export function knownIn({ values }: Column, { survey: { isKnownName } }: TableFacts): number {
  return isKnownName && !countsUp(values) ? meanOf(values.slice(0, THRESHOLDS.sampled), isKnownName) : 0;
}

/** As the column that names the one whom each row is about. `mustDiffer` is how far each row should have its own. */
export function asOwner(owner: Column, table: TableFacts, mustDiffer: number): Evidence[] {
  const evidence: Evidence = {
    ownerRepeats: mustDiffer * Math.sqrt(repeatsIn(owner)),
    ownerIsChoice: owner.sense === 'choice' || saysToAvoid(owner.title),
    ownerIsList: owner.separator !== undefined,
  };
  return [asVertices([owner], table), evidence];
}

export function asPartners(owner: Column, partners: readonly Column[], table: TableFacts): Evidence {
  const { arrow, filled } = table;
  const share = (test: (column: Column) => number | boolean): number => meanOf(partners, test);
  const areWords = (column: Column): boolean => !holdsCells(owner) && !holdsCells(column);
  const isApart = (column: Column): boolean => overlap(owner, column) === 0;
  // Two answers from one short list are often equal, as two ends are not.
  const loops = (column: Column): number =>
    Math.min(1, (trustIn(owner.cells.length) * echoes(column, [owner])) / THRESHOLDS.rare);
  const width = growth(filled.length, THRESHOLDS.few, THRESHOLDS.manyFields);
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
    titledAsOne: share((column) => areTitledAsOne(owner, column)),
    sameCellTwice: share((column) => areWords(column) && loops(column)),
    oneOfManyFields: share((column) => isApart(column) && !areAlike(owner.title, column.title) && width),
    category: share(
      (column) =>
        isApart(column) && Math.max(categoryScore(column), Number(isKey(column)) * categoryScore(owner)),
    ),
    pairsRepeat: partners.length === 1 && isApart(partners[0]) && repeatedPairs(owner, partners[0]),
    cellsOfGrid:
      table.mayBeGrid &&
      owner.sense !== 'end' &&
      (partners.length < 2 || partners.some(({ sense }) => sense !== 'choice')),
  };
}

/** 1 for a column of two values that fill many rows, as under Gender; 0 from five values on. */
function categoryScore({ values, distinct }: Column): number {
  return values.length >= distinct.size + THRESHOLDS.wide ? 1 - (distinct.size - 2) / THRESHOLDS.few : 0;
}

function repeatedPairs(a: Column, b: Column): number {
  return 1 - new Set(a.cells.map((cell, row) => `${cell}\0${b.cells[row]}`)).size / a.cells.length;
}
