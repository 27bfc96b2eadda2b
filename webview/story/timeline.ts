/** Where the reader is in the story of one picture, and what is seen and said there. */
import type { PhaseTrace } from '../../src/matching/cardinality/trace';
import type { Picture } from '../../src/protocol/picture';
import { bareFrame, type Frame, resultFrame } from './frame';
import { proofFrame, proofSentence } from './proof';
import { frameAt } from './replay';
import { sentenceFor } from './sentences';
import { type Step, stepsOf } from './steps';
import { pairsSentence, resultSentence } from './summary';
import { Namer, type Sentence } from './words';

/** A step past the end of its phase stands for the last. */
export type Moment =
  | { readonly view: 'result' | 'pairs' | 'proof' }
  | { readonly view: 'steps'; readonly phase: number; readonly step: number };

export const RESULT: Moment = { view: 'result' };
export const PAIRS: Moment = { view: 'pairs' };
const LAST_STEP = Number.MAX_SAFE_INTEGER;

const STILL_VIEWS = {
  result: { frameOf: resultFrame, sentenceOf: resultSentence },
  pairs: { frameOf: ({ mate }: Picture): Frame => bareFrame(mate), sentenceOf: pairsSentence },
  proof: { frameOf: proofFrame, sentenceOf: proofSentence },
};

export interface Showing {
  readonly moment: Moment;
  readonly frame: Frame;
  readonly sentence: Sentence;
  /** The phase whose levels are shown, which the layout by level follows. */
  readonly trace?: PhaseTrace;
  readonly stepCount: number;
}

export class Timeline {
  readonly write: Namer;
  private readonly traces: (PhaseTrace | undefined)[];
  private cached: { trace: PhaseTrace; steps: Step[] } | undefined;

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
    if (moment.view !== 'steps') {
      const { frameOf, sentenceOf } = STILL_VIEWS[moment.view];
      const [frame, sentence] = [frameOf(picture), sentenceOf(picture, write)];
      return { moment, frame, sentence, trace: this.traces[picture.resultPhase], stepCount: 0 };
    }
    if (moment.phase >= this.phaseCount) return this.show(RESULT);
    const trace = this.traces[moment.phase];
    if (!trace) return undefined;
    if (this.cached?.trace !== trace) this.cached = { trace, steps: stepsOf(trace) };
    const { steps } = this.cached;
    const step = Math.min(moment.step, steps.length - 1);
    const [frame, sentence] = [frameAt(trace, steps, step), sentenceFor(steps[step], trace, write)];
    return { moment: { ...moment, step }, frame, sentence, trace, stepCount: steps.length };
  }

  /** The story is a ring: the result comes after the last step and before the first. */
  after({ moment, stepCount }: Showing): Moment {
    if (moment.view !== 'steps') return startOf(0);
    return moment.step + 1 < stepCount ? { ...moment, step: moment.step + 1 } : startOf(moment.phase + 1);
  }

  before({ moment }: Showing): Moment {
    if (moment.view === 'steps' && moment.step > 0) return { ...moment, step: moment.step - 1 };
    const phase = (moment.view === 'steps' ? moment.phase : this.phaseCount) - 1;
    return phase < 0 ? moment : { view: 'steps', phase, step: LAST_STEP };
  }
}

export function startOf(phase: number): Moment {
  return { view: 'steps', phase, step: 0 };
}
