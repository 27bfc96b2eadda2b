/** Whether a file is a table. */
import type { Context } from '../core/context';
import { csvLayoutOf } from './layout';

/** Asked before a first line of numbers is tried as a header of counts. */
export function isPlainlyTable({ choices }: Context): boolean {
  return choices.shape !== undefined || choices.columns !== undefined;
}

/** Asked last; what is no table is an edge list. */
export function isTable({ scanner, sample }: Context): boolean {
  return csvLayoutOf(scanner.bytes, sample)?.isTable ?? false;
}
