import type { Output } from './command.js';

/** Smaller lists are read before anyone could read a progress line. */
const WORTH_SHOWING_BYTES = 2 ** 20;
const CLEAR_LINE = '\r\u001b[K';

/** Shows how much has been read, on a terminal only. */
export async function withProgress<Result>(
  output: Output,
  totalBytes: number,
  work: (onBytes?: (count: number) => void) => Promise<Result>,
): Promise<Result> {
  if (!output.isTTY || totalBytes < WORTH_SHOWING_BYTES) return work();
  let read = 0;
  let shown = -1;
  try {
    return await work((count) => {
      read += count;
      const percent = Math.floor((100 * read) / totalBytes);
      if (percent > shown) output.write(`${CLEAR_LINE}Reading ${percent} %${percent < 100 ? '' : ', sorting'}`);
      shown = percent;
    });
  } finally {
    output.write(CLEAR_LINE);
  }
}
