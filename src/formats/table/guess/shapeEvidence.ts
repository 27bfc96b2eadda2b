/** The evidence for a roster, pairs, lists and groups, beyond what their ends show. */
import { type Evidence, meanOf, THRESHOLDS, trustIn } from './evidence';
import { isHollow, looksLikeNames } from './grids';
import {
  type Column,
  countsUp,
  holdsCells,
  isKey,
  isNumeric,
  overlap,
  rowsUnder,
  shareIn,
  usualForm,
} from './profile';
import type { TableFacts } from './score';
import { areNumbered, isMetadata, isWish, says } from './titleWords';

export function asRoster(names: Column, table: TableFacts): Evidence {
  const { survey, filled, isUntitled } = table;
  const contacts = filled.filter(({ kind }) => kind === 'contact');
  return {
    roster: true,
    typedRoster: !survey.isSheet,
    rosterHasNameTitle: names.sense === 'name',
    rosterHasIds: filled.length > 0 && says(filled[0].title, 'id') && isKey(filled[0]),
    untitledContacts: isUntitled && names.kind !== 'contact' && contacts.length > 0 && contacts.every(isKey),
    rulesAsked: table.hasRules,
    weightsMissing: table.wantsWeights,
  };
}

export function asPairs(
  a: Column,
  [b]: readonly Column[],
  { survey, filled, wantsWeights }: TableFacts,
): Evidence {
  const others = filled.slice(0, THRESHOLDS.judged).filter((column) => column !== a && column !== b);
  const numbers = others.filter(isNumeric);
  // An edge list starts with its two ends, and has few columns after them.
  const leads = a === filled[0] && b === filled[1] ? THRESHOLDS.few / filled.length : 0;
  const areIds = leads > 0 && a.kind === 'whole' && b.kind === 'whole';
  return {
    typedEdgeList: !survey.isSheet && leads,
    namedEdgeList: survey.isEdgeList && leads > 0,
    leadingIds: areIds && !isMetadata(b.sense) && a.sense !== 'id' && leads,
    idsBeforeDecimals: areIds && meanOf(others, ({ kind }) => kind === 'number') === 1,
    onlyNumbersBeside: !holdsCells(b) && meanOf(others, isNumeric) === 1 && leads > 0,
    weightsAsAsked: wantsWeights && (numbers.some(({ sense }) => sense === 'weight') || numbers.length === 1),
  };
}

export function asLists(owner: Column, listed: readonly Column[], table: TableFacts): Evidence {
  if (listed.length < 2) return { listsInCells: !isMetadata(listed[0].sense) };
  const [first] = listed;
  // As Student 1 and Student 2 are, beside Room.
  const mayBePair =
    listed.length === 2 && !isWish(first.sense) && first.sense !== 'thing' && overlap(owner, first) === 0;
  const lists = new Map(rowsUnder([owner, ...listed]).map(([name, ...others]) => [name, others]));
  const answers = [...lists].flatMap(([name, others]) =>
    others.map((other) => lists.get(other)?.includes(name)),
  );
  return {
    ...asRows(owner, listed, table),
    lists: true,
    listsHaveGaps: listed.some(({ at }, place) => at !== first.at + place),
    longLists: (listed.length - 2) / 2,
    numberedLists:
      !mayBePair &&
      listed.every(({ title }) => areNumbered(first.title, title)) &&
      !areNumbered(owner.title, first.title),
    listedAreOwners: isKey(owner) && meanOf(listed, (column) => shareIn(column, owner)) > THRESHOLDS.usual,
    rowsAnswerEachOther: answers.length > THRESHOLDS.wide && answers.every(Boolean),
    idsNotScores:
      listed.every(holdsCells) && looksLikeNames(listed) && !isHollow({ heads: [owner, ...listed] }),
    weightsAsAsked: table.wantsWeights && !listed.every(holdsCells),
  };
}

export function asGroups(first: Column, others: readonly Column[], table: TableFacts): Evidence {
  const [second, third] = others;
  if (!third) return {};
  const areUneven = others.at(-1)!.values.length < second.values.length;
  const members = [first, ...others].flatMap(({ values }) => values);
  return {
    ...asRows(first, others, table),
    groups: true,
    numberedMembers:
      /\p{L}/u.test(first.title) &&
      !isWish(first.sense) &&
      [second, third].every(({ title }) => areNumbered(first.title, title)),
    membersAlike: others.every((column) => usualForm(column) === usualForm(first)),
    eachInOneGroup:
      table.isUntitled && !holdsCells(first) && areUneven && new Set(members).size === members.length,
    fewTrios: others.length === 2 && areUneven,
    pastGroups:
      table.survey.isKnownName !== undefined && !isMetadata(second.sense) && second.sense !== 'choice',
  };
}

/** Lists and groups alike have different names in a row, from one pool. */
function asRows(
  first: Column,
  others: readonly Column[],
  { filled: [leftmost = first] }: TableFacts,
): Evidence {
  const columns = [first, ...others];
  const rows = rowsUnder(columns);
  const areNumbers = others.every(holdsCells);
  const isInPool = (column: Column): boolean =>
    columns.some((other) => other !== column && overlap(column, other) >= THRESHOLDS.shared);
  const repeats = THRESHOLDS.few * meanOf(rows, (row) => new Set(row).size < row.length);
  return {
    samePool: !areNumbers && meanOf(others, isInPool),
    strayColumn: others.some(
      (column) =>
        !isInPool(column) && others.slice(0, 2).some((other) => usualForm(other) !== usualForm(column)),
    ),
    twiceInRow: areNumbers ? repeats : repeats * trustIn(rows.length),
    skipsRowNames:
      first !== leftmost &&
      !/person|name/.test(first.sense ?? '') &&
      isKey(leftmost) &&
      leftmost.kind !== 'date' &&
      (leftmost.sense === 'name' || !countsUp(leftmost.values)),
  };
}
