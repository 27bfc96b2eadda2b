export const ExitCode = { Solved: 0, BadInput: 1, BadUsage: 2 } as const;

/** A reason to stop that is told in one line, without a stack. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = ExitCode.BadInput,
  ) {
    super(message);
  }
}

export function badUsage(message: string): Failure {
  return new Failure(`${message} See graph-match --help.`, ExitCode.BadUsage);
}
