import { open } from 'node:fs/promises';

/** Puts a file's content, or a folder's list of names, on the disk. */
export async function flush(path: string, kind: 'file' | 'folder'): Promise<void> {
  try {
    const handle = await open(path, kind === 'file' ? 'r+' : 'r');
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    // Windows and some network shares cannot flush a folder.
    if (kind === 'file') throw error;
  }
}
