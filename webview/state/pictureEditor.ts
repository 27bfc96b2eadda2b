/** Edits made in the picture. Each is only a request: the picture changes when the text has. */
import type { PictureEdit } from '../../src/protocol/messages';
import type { Picture, Target } from '../../src/protocol/picture';
import type { Point } from '../layout/geometry';
import { freshName } from './freshName';

export type SendEdit = (edit: PictureEdit, added?: { name: string; point: Point }) => void;

export class PictureEditor {
  constructor(
    private readonly picture: () => Picture,
    private readonly send: SendEdit,
  ) {}

  /** Without a point the layout finds a place. */
  addVertex(point?: Point): void {
    const name = freshName(this.picture().names);
    this.send({ kind: 'addVertex', name }, point && { name, point });
  }

  /** To a vertex, or to a new one at a point. */
  addEdge(from: number, to: number | Point): void {
    const { names } = this.picture();
    if (to === from) return;
    if (typeof to === 'number') return this.send({ kind: 'addEdge', from, toName: names[to] });
    const name = freshName(names);
    this.send({ kind: 'addEdge', from, toName: name }, { name, point: to });
  }

  delete(target: Target): void {
    this.send({ kind: 'delete', target });
  }

  toggleStart(ends: readonly [number, number]): void {
    this.send({ kind: 'toggleStart', ends });
  }
}
