import type { Progress } from '../../native-bridge/install/cache';

/** Runs work that announces its long steps. Each gets a line that gains a dot a second, then its duration. */
export async function withProgress<T>(work: (announce: Progress) => Promise<T>): Promise<T> {
  let startedAt: number | null = null;
  const endLine = (): void => {
    if (startedAt !== null) process.stderr.write(` ${Math.round((Date.now() - startedAt) / 1000)} s\n`);
  };
  const ticker = setInterval(() => startedAt !== null && process.stderr.write('.'), 1000);
  try {
    return await work((step) => {
      endLine();
      process.stderr.write(`${step} `);
      startedAt = Date.now();
    });
  } finally {
    clearInterval(ticker);
    endLine();
  }
}
