/** What a preview keeps while hidden and across a reload. The page writes it; both sides read it. */

/** Raised only when a field changes its meaning: a new field needs just a default. */
export const STATE_VERSION = 1;

export interface SavedState {
  readonly version: typeof STATE_VERSION;
  readonly uri: string;
  readonly locked: boolean;
  /** The page's own part. */
  readonly page?: unknown;
}

/** Undefined for anything that this version did not write. */
export function readSavedState(state: unknown): SavedState | undefined {
  const { version, uri, locked, page } = fieldsOf(state);
  if (version !== STATE_VERSION || typeof uri !== 'string') return undefined;
  return { version, uri, locked: locked === true, page };
}

/** Anything but an object has none. */
export function fieldsOf(saved: unknown): Readonly<Record<string, unknown>> {
  return typeof saved === 'object' ? { ...saved } : {};
}
