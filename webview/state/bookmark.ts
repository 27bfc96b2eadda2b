/** Keeps the reader's place in the story while the picture changes under it. */
import type { LevelChoice } from '../story/explanation';
import type { Moment, Showing, Timeline } from '../story/timeline';
import { plainText } from '../story/words';

export class Bookmark {
  /** The level whose path is shown in place of the moment's own picture. */
  explained: LevelChoice | undefined;
  /** What the step said when the reader came to it; undefined until then. */
  private words: string | undefined;

  /** An edit may take the moment away, but it is kept, so that an undo finds it again. */
  constructor(public moment: Moment) {}

  /** Undefined until the moment's trace is supplied. */
  open(timeline: Timeline): Showing | undefined {
    let showing = timeline.show(this.moment);
    if (!showing) return undefined;
    if (this.words === undefined) {
      this.moment = showing.moment;
      this.words = plainText(showing.sentence);
    } else if (plainText(showing.sentence) !== this.words) {
      const moved = timeline.find(this.moment, this.words);
      if (moved) showing = timeline.show((this.moment = moved))!;
    }
    return (this.explained && timeline.explain(showing, this.explained)) || showing;
  }
}
