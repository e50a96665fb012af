import { open } from 'node:fs/promises';

/** `whole`: it ends as its format must. `partial`: it may be the start of a copy. `other`: more bytes cannot help it. */
type Shape = 'whole' | 'partial' | 'other';

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const END_RECORD_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const HEAD_BYTES = 1024;

export async function shapeOf(path: Buffer, kind: 'archive' | 'list'): Promise<Shape> {
  const file = await open(path, 'r');
  try {
    const { size } = await file.stat();
    const read = async (position: number, length: number): Promise<Buffer> => {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    };
    const tailStart = Math.max(0, size - END_RECORD_BYTES - MAX_COMMENT_BYTES);
    const [head, tail] = [await read(0, HEAD_BYTES), await read(tailStart, size - tailStart)];
    return kind === 'archive' ? archiveShape(head, tail, tailStart) : listShape(head, tail);
  } finally {
    await file.close();
  }
}

function archiveShape(head: Buffer, tail: Buffer, tailStart: number): Shape {
  // Some programs set the size first and fill in the content later.
  if (head.subarray(0, 2).every((byte) => byte === 0)) return 'partial';
  if (!'PK'.startsWith(head.toString('latin1', 0, 2))) return 'other';
  const at = tail.lastIndexOf(END_RECORD);
  if (at < 0 || at + END_RECORD_BYTES > tail.length) return 'partial';
  const directoryEnd = tail.readUInt32LE(at + 16) + tail.readUInt32LE(at + 12);
  const commentEnd = at + END_RECORD_BYTES + tail.readUInt16LE(at + 20);
  return directoryEnd === tailStart + at && commentEnd <= tail.length ? 'whole' : 'partial';
}

/** A list is whole when it ends by closing its first element. Dropping zero bytes makes UTF-16 legible enough. */
function listShape(head: Buffer, tail: Buffer): Shape {
  const legible = (bytes: Buffer): string => bytes.toString('latin1').replaceAll('\0', '');
  const root = /<([^?!\s/>]+)/.exec(legible(head))?.[1];
  return root !== undefined && legible(tail).trimEnd().endsWith(`</${root}>`) ? 'whole' : 'partial';
}
