import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { waitFor } from './wait';

export interface Outcome {
  /** Null when a signal ended it. */
  code: number | null;
  stdout: string;
  stderr: string;
}

/** A child process, with all that it has printed so far. */
export class Running {
  stdout = '';
  stderr = '';
  readonly finished: Promise<Outcome>;

  constructor(readonly child: ChildProcessWithoutNullStreams) {
    child.stdout.setEncoding('utf8').on('data', (text: string) => (this.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (this.stderr += text));
    // It may end without reading its input.
    child.stdin.on('error', () => {});
    this.finished = new Promise((resolve, reject) => {
      child.on('error', reject);
      child.on('close', (code) => resolve({ code, stdout: this.stdout, stderr: this.stderr }));
    });
  }

  /** Waits until either stream holds a match. */
  async printed(pattern: RegExp) {
    await waitFor(
      () => `${pattern} in:\n${this.stdout}${this.stderr}`,
      () => pattern.test(this.stdout) || pattern.test(this.stderr),
    );
  }
}
