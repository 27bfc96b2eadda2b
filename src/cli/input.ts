import { createReadStream, readFileSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { LIMITS } from '../graph/limits';
import { FILE_TOO_LARGE } from '../text/refusal';
import { Failure } from './failure';

export function displayName(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

/** The bytes of a file or of standard input. Takes no more memory than the limit. */
export async function readInput(file: string): Promise<Uint8Array> {
  try {
    return file === '-' ? await readStream(process.stdin) : await readPath(file);
  } catch (error) {
    throw new Failure(`${displayName(file)}: ${explain(error as NodeJS.ErrnoException)}`);
  }
}

async function readPath(path: string): Promise<Buffer> {
  const status = statSync(path);
  if (status.size > LIMITS.fileBytes) throw new Error(FILE_TOO_LARGE);
  // A named pipe has no size to check beforehand.
  return status.isFile() ? readFileSync(path) : readStream(createReadStream(path));
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > LIMITS.fileBytes) throw new Error(FILE_TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

function explain({ code, errno, message }: NodeJS.ErrnoException): string {
  if (code === 'EISDIR') return 'This is a folder, not a file.';
  const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return reason === undefined ? message : `Cannot read it: ${reason}.`;
}
