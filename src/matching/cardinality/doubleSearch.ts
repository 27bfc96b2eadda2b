import { NONE } from '../../graph/graph';
import type { Blooms } from './blooms';
import { Label, type Labels } from './labels';
import { Side, Visit, type Visits } from './visits';

/**
 * The double depth-first search of BLOSS-AUG (§5.1, §5.2): two searches descend from the ends of a bridge,
 * the higher one first, until they stand on different exposed vertices or cannot get past a common one.
 * An outer vertex leads only to its mate, where the searches cannot meet, so a step takes both at once.
 */
export class DoubleSearch {
  /** The visits at v_L and v_R. After `run`: at the two exposed vertices, or both at the bloom's base. */
  left = NONE;
  right = NONE;
  /** The right search never backtracks above this visit: all that lies there has been tried. */
  private barrier = NONE;
  /** The visit to the deepest common vertex (DCV) by the side that does not hold it, or NONE. */
  private rival = NONE;

  constructor(
    private readonly labels: Labels,
    private readonly visits: Visits,
    private readonly blooms: Blooms,
  ) {}

  /** Returns whether there is an augmenting path. The roots are base*(s) and base*(t), and differ. */
  run(s: number, leftRoot: number, t: number, rightRoot: number): boolean {
    const { labels, visits } = this;
    visits.beginSearch();
    this.left = visits.add(leftRoot, s, NONE, Side.Left);
    this.right = this.barrier = visits.add(rightRoot, t, NONE, Side.Right);
    this.rival = NONE;
    for (;;) {
      const leftLevel = labels.levelOf(visits.vertexOf(this.left));
      const rightLevel = labels.levelOf(visits.vertexOf(this.right));
      if (leftLevel === 0 && rightLevel === 0) return true;
      const canGoOn = leftLevel >= rightLevel ? this.stepLeft(leftLevel) : this.stepRight(rightLevel);
      if (!canGoOn) {
        this.left = this.rival;
        return false;
      }
    }
  }

  /** LEFTDFS: tries one predecessor edge or backtracks. Returns false when there is no way past DCV. */
  private stepLeft(level: number): boolean {
    const { visits, left, right } = this;
    const via = this.usePredecessor(left, level, Side.Left);
    if (via === NONE) return this.backtrackLeft();
    const u = this.blooms.baseStarOf(via);
    if (!visits.isMarked(u)) {
      this.left = visits.add(u, via, left, Side.Left);
      this.labels.recorder?.advance(Side.Left, visits.vertexOf(left), via, u);
    } else if (u === visits.vertexOf(right) && !this.isContested(u)) {
      this.left = visits.add(u, via, left, Side.Left);
      this.labels.recorder?.meet(Side.Left, visits.vertexOf(left), via, u);
      // The left has the first claim, unless the right cannot back away.
      if (right === this.barrier) return this.claimForRight(right);
      visits.award(this.left, Side.Left, right);
      this.rival = right;
      this.backtrackRight();
    }
    return true;
  }

  /** RIGHTDFS: likewise, except that with no way left it takes DCV and makes the left search look. */
  private stepRight(level: number): boolean {
    const { visits, left, right } = this;
    const via = this.usePredecessor(right, level, Side.Right);
    if (via === NONE) {
      if (right === this.barrier) return this.claimForRight(this.rival);
      this.backtrackRight();
      return true;
    }
    const u = this.blooms.baseStarOf(via);
    if (!visits.isMarked(u)) {
      this.right = visits.add(u, via, right, Side.Right);
      this.labels.recorder?.advance(Side.Right, visits.vertexOf(right), via, u);
    } else if (u === visits.vertexOf(left) && !this.isContested(u)) {
      this.rival = visits.add(u, via, right, Side.Right);
      visits.award(left, Side.Left, this.rival);
      this.labels.recorder?.meet(Side.Right, visits.vertexOf(right), via, u);
    }
    return true;
  }

  /** Step R1: `arrival` is the right search's visit to the vertex on which the left search stands. */
  private claimForRight(arrival: number): boolean {
    this.visits.award(arrival, Side.Right, this.left);
    this.right = this.barrier = arrival;
    this.rival = this.left;
    this.labels.recorder?.claim(this.visits.vertexOf(arrival));
    return this.backtrackLeft();
  }

  private backtrackLeft(): boolean {
    const { visits, left } = this;
    if (visits.parentOf(left) === NONE) return false;
    this.left = visits.parentOf(left);
    this.labels.recorder?.backtrack(Side.Left, visits.vertexOf(left), visits.vertexOf(this.left));
    return true;
  }

  private backtrackRight(): void {
    const { visits, right } = this;
    this.right = visits.parentOf(right);
    this.labels.recorder?.backtrack(Side.Right, visits.vertexOf(right), visits.vertexOf(this.right));
  }

  /**
   * Returns an unerased predecessor along an unused edge, or NONE. Using it up in Count does no harm:
   * whatever a double search has stepped from ends in a bloom or is erased with the path (§8.1).
   */
  private usePredecessor(visit: number, level: number, side: Side): number {
    const { labels } = this;
    const { fields } = this.visits;
    const vertex = fields[visit + Visit.Vertex];
    const inner = (level & 1) === 0 ? labels.mate[vertex] : vertex;
    if (labels.records[inner * Label.Size + Label.Count] === 0) return NONE;
    labels.records[inner * Label.Size + Label.Count]--;
    const { offsets, neighbors } = labels.graph;
    const isFirst = fields[visit + Visit.NextArc] === NONE;
    const arc = labels.findPredecessor(
      isFirst ? offsets[inner] : fields[visit + Visit.NextArc],
      (level - 1) & ~1,
    );
    fields[visit + Visit.NextArc] = arc + 1;
    if (isFirst) fields[visit + Visit.Predecessor] = neighbors[arc];
    if (isFirst && inner !== vertex) labels.recorder?.advanceToMate(side, vertex);
    return neighbors[arc];
  }

  private isContested(vertex: number): boolean {
    return this.rival !== NONE && this.visits.vertexOf(this.rival) === vertex;
  }
}
