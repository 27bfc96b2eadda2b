import type { Range } from '../../text/positions';
import type { Sample } from '../../text/sample';
import type { Scanner } from '../../text/scanner';
import type { GraphBuilder } from './builder';
import type { Problems } from './problems';
import type { Reading } from './reading';

/** What a reader works with. */
export interface Context {
  readonly scanner: Scanner;
  readonly sample: Sample;
  readonly builder: GraphBuilder;
  readonly problems: Problems;
}

/** Fills the builder, reports its problems, and returns whatever else its format can say. */
export type Reader = (context: Context) => Pick<Reading, 'dialect' | 'start'> | void;

export function noteWeights({ problems }: Context, range: Range): void {
  const message = 'Weights and other attributes are ignored: this is a maximum cardinality matching.';
  problems.inform('weights-ignored', message, range);
}

export function noteDirections({ problems }: Context, range: Range): void {
  const message = 'Directions are ignored: this is a matching of the undirected graph.';
  problems.inform('directions-ignored', message, range);
}

export function noteFurtherGraphs({ problems }: Context, range: Range): void {
  problems.inform('further-graphs', 'Only the first graph is read; the file is ignored from here on.', range);
}
