/** Where the reader is in the story of one picture, and what is seen and said there. */
import type { PhaseTrace } from '../../src/matching/cardinality/trace';
import type { Picture } from '../../src/protocol/picture';
import { explanationOf, type LevelChoice } from './explanation';
import { bareFrame, type Frame, resultFrame } from './frame';
import { PhaseStory } from './phaseStory';
import { proofFrame, proofSentence } from './proof';
import { NO_WEIGHTED_STEPS, outcomeOf, resultSentence } from './summary';
import { Namer, type Sentence } from './words';

/** A step past the end of its phase stands for the last. */
export interface StepMoment {
  readonly view: 'steps';
  readonly phase: number;
  readonly step: number;
  /** The opening of a bloom is one step of several stages. */
  readonly stage?: number;
  /** The number of plain descents, ending with this one, that are told as one. */
  readonly passed?: number;
}

export type Moment = { readonly view: 'result' | 'pairs' | 'proof' } | StepMoment;

export const RESULT: Moment = { view: 'result' };
export const PAIRS: Moment = { view: 'pairs' };
const LAST_STEP = Number.MAX_SAFE_INTEGER;

const STILL_VIEWS = {
  result: { frameOf: resultFrame, sentenceOf: resultSentence },
  pairs: { frameOf: ({ mate }: Picture): Frame => bareFrame(mate), sentenceOf: outcomeOf },
  proof: { frameOf: proofFrame, sentenceOf: proofSentence },
};

export interface Showing {
  readonly moment: Moment;
  readonly frame: Frame;
  readonly sentence: Sentence;
  /** The same with numbers in place of names, for when no vertex is drawn. */
  readonly counts?: Sentence;
  /** The phase whose levels are shown, which the layout by level follows. */
  readonly trace?: PhaseTrace;
  /** These two count each stage as a step. */
  readonly position: number;
  readonly stepCount: number;
  /** The number of plain descents that come next, if they are enough to pass as one. */
  readonly descentsAhead?: number;
  /** Present while the path to a level is shown in place of the moment's own picture. */
  readonly explained?: LevelChoice;
}

export class Timeline {
  readonly write: Namer;
  private readonly traces: (PhaseTrace | undefined)[];
  private cached: PhaseStory | undefined;

  constructor(readonly picture: Picture) {
    this.write = new Namer(picture.names);
    this.traces = picture.phases.map(({ trace }) => trace);
  }

  /** The number of phases that can be stepped through. */
  get phaseCount(): number {
    return this.picture.isExcerpt ? 0 : this.traces.length;
  }

  supply(index: number, trace: PhaseTrace): void {
    this.traces[index] = trace;
  }

  /** What there is at that moment, or at the nearest that exists; undefined until its trace is supplied. */
  show(moment: Moment): Showing | undefined {
    const { picture, write } = this;
    const still = { moment, position: 0, stepCount: 0 };
    if (moment.view !== 'steps') {
      const { frameOf, sentenceOf } = STILL_VIEWS[moment.view];
      const counts = sentenceOf(picture, undefined);
      const sentence = picture.isExcerpt ? counts : sentenceOf(picture, write);
      return { ...still, frame: frameOf(picture), sentence, counts, trace: this.traces[picture.resultPhase] };
    }
    if (picture.totals.weighted)
      return { ...still, frame: bareFrame(picture.mate), sentence: NO_WEIGHTED_STEPS };
    if (moment.phase >= this.phaseCount) return this.show(RESULT);
    const story = this.storyOf(moment.phase);
    if (!story) return undefined;
    const position = story.positionOf(moment.step, moment.stage);
    const passed =
      moment.passed && story.descentsFrom(position + 1 - moment.passed) === moment.passed ? moment.passed : 0;
    return {
      moment: { ...this.momentAt(moment.phase, position), ...(passed ? { passed } : {}) },
      frame: story.frameAt(position),
      sentence: passed ? story.sentenceForDescents(position, passed) : story.sentenceAt(position),
      trace: story.trace,
      position,
      stepCount: story.length,
      descentsAhead: story.descentsFrom(position + 1),
    };
  }

  /** The same moment with the path to a level in place of its own picture, if there is such a path. */
  explain(showing: Showing, choice: LevelChoice): Showing | undefined {
    const { moment, trace, frame } = showing;
    const during = moment.view === 'steps' ? frame : undefined;
    const explanation = trace && explanationOf(this.picture, trace, during, choice, this.write);
    return explanation && { ...showing, ...explanation, explained: choice };
  }

  /** The phase must be the one shown. */
  momentAt(phase: number, position: number): StepMoment {
    return { view: 'steps', phase, ...this.storyOf(phase)!.stepAt(position) };
  }

  /** The step nearest to the moment that says the same, as one often does after an edit has moved it. */
  find(moment: Moment, words: string): Moment | undefined {
    if (moment.view !== 'steps' || moment.phase >= this.phaseCount) return undefined;
    const story = this.storyOf(moment.phase);
    const position = story?.find(words, story.positionOf(moment.step, moment.stage));
    return position === undefined ? undefined : this.momentAt(moment.phase, position);
  }

  /** The story is a ring: the result comes after the last step and before the first. */
  after({ moment, position, stepCount }: Showing): Moment {
    if (moment.view !== 'steps' || stepCount === 0) return startOf(0);
    return position + 1 < stepCount ? this.momentAt(moment.phase, position + 1) : startOf(moment.phase + 1);
  }

  afterDescents(showing: Showing): Moment {
    const { moment, position, descentsAhead: passed } = showing;
    if (moment.view !== 'steps' || !passed) return this.after(showing);
    return { ...this.momentAt(moment.phase, position + passed), passed };
  }

  before({ moment, position }: Showing): Moment {
    if (moment.view === 'steps' && position > 0)
      return this.momentAt(moment.phase, position - (moment.passed ?? 1));
    const phase = (moment.view === 'steps' ? moment.phase : this.phaseCount) - 1;
    return phase < 0 ? moment : { view: 'steps', phase, step: LAST_STEP };
  }

  private storyOf(phase: number): PhaseStory | undefined {
    const trace = this.traces[phase];
    if (trace && this.cached?.trace !== trace) this.cached = new PhaseStory(trace, this.write);
    return trace && this.cached;
  }
}

export function startOf(phase: number): Moment {
  return { view: 'steps', phase, step: 0 };
}
