/** The messages between the extension host and the preview's page. Both sides import this file. */
import type { EditRequest } from '../edits/request';
import type { Graph } from '../graph/graph';
import type { PhaseTrace } from '../matching/cardinality/trace';

/** The mate of a vertex that is paired with one outside the excerpt. */
export const OUTSIDE = -2;

/** Counts for the whole graph, however little of it is drawn. */
export interface Totals {
  readonly vertices: number;
  readonly edges: number;
  readonly pairs: number;
  readonly barrier: number;
  /** The number of searches, recorded or not. */
  readonly phases: number;
}

export interface PhaseEntry {
  readonly number: number;
  readonly pathCount: number;
  /** Left out when large; the page then asks with `needTrace`. */
  readonly trace?: PhaseTrace;
}

/** A solved graph, or an excerpt of one that is too large to draw. Vertices are numbered within it. */
export interface Picture {
  readonly graph: Graph;
  readonly names: readonly string[];
  readonly mate: Int32Array;
  readonly classes: Uint8Array;
  /** The matching that the file starts from. */
  readonly start?: Int32Array;
  readonly totals: Totals;
  readonly strategy: 'paper' | 'fast';
  readonly phases: readonly PhaseEntry[];
  /** The index of the phase whose levels go with the result, or −1. Its trace is always present. */
  readonly resultPhase: number;
  /** If so, this is the neighbourhood of vertex 0 and its trace has no events. */
  readonly isExcerpt: boolean;
  /** For an excerpt, the index that each of its blooms has in the whole graph, which gives it its name. */
  readonly bloomIndices?: readonly number[];
}

/** One vertex, or the two ends of an edge. */
export type Target = readonly [number] | readonly [number, number];

export type PictureEdit = Extract<EditRequest, { kind: 'addVertex' | 'addEdge' | 'delete' | 'toggleStart' }>;

export type ImageFormat = 'svg' | 'png';

/** `serial` counts the pictures sent; vertex numbers mean something only together with it. */
export type HostMessage =
  | { readonly type: 'document'; readonly uri: string; readonly title: string; readonly locked: boolean }
  /** The document is about to become this one. */
  | { readonly type: 'rename'; readonly uri: string }
  | {
      readonly type: 'picture';
      readonly serial: number;
      readonly picture: Picture;
      /** Why the picture cannot be edited, if it cannot. */
      readonly readOnly?: string;
    }
  | { readonly type: 'trace'; readonly serial: number; readonly index: number; readonly trace: PhaseTrace }
  /** With `follow`, the reader moved the cursor on purpose, so the picture may pan to it. */
  | { readonly type: 'cursor'; readonly serial: number; readonly target?: Target; readonly follow: boolean }
  /** Shown in a banner until the next picture. */
  | { readonly type: 'problem'; readonly message: string; readonly canReveal: boolean }
  | { readonly type: 'notice'; readonly message: string }
  | { readonly type: 'export'; readonly format: ImageFormat };

export type PageMessage =
  | { readonly type: 'ready' }
  | { readonly type: 'selectPhase'; readonly index?: number }
  | { readonly type: 'needTrace'; readonly serial: number; readonly index: number }
  | { readonly type: 'reveal'; readonly serial: number; readonly target: Target }
  | { readonly type: 'revealProblem' }
  /** Asks for the excerpt around the vertex of that name. */
  | { readonly type: 'center'; readonly name: string }
  | { readonly type: 'edit'; readonly serial: number; readonly edit: PictureEdit }
  | { readonly type: 'history'; readonly command: 'undo' | 'redo' }
  | { readonly type: 'newGraph' }
  | { readonly type: 'image'; readonly format: ImageFormat; readonly bytes: Uint8Array };
