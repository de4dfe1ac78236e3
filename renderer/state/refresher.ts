/**
 * Makes a function that asks for `task` to be run. Requests made while it runs become one more run, so
 * that a slow engine never has a queue of stale questions.
 */
export function refresher(task: () => Promise<void>, onError: (error: unknown) => void): () => void {
  let running = false;
  let wanted = false;

  async function drain(): Promise<void> {
    running = true;
    while (wanted) {
      wanted = false;
      await task().catch(onError);
    }
    running = false;
  }

  return () => {
    wanted = true;
    if (!running) void drain();
  };
}
