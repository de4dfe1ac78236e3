// Snapshot files named on the command line.
import { readSnapshotFile, SnapshotFileError } from '../recorder/files/snapshot-file';
import { withTimeLimit } from '../recorder/reading/time-limit';
import type { SavedWindows } from '../recorder/snapshot/file';
import { savedSource, type SnapshotSource } from '../recorder/snapshot/source';
import { CliError } from './errors';

export function asUsageError(error: unknown): never {
  throw error instanceof SnapshotFileError ? new CliError(error.message, 2) : error;
}

export function readSnapshotArgument(path: string): Promise<SavedWindows> {
  return readSnapshotFile(path).catch(asUsageError);
}

export function sourceOf({ windows }: SavedWindows): SnapshotSource {
  return savedSource(windows, withTimeLimit);
}

export async function sourceIn(path: string): Promise<SnapshotSource> {
  return sourceOf(await readSnapshotArgument(path));
}
