const MEMORY = 60_000;
const DELAYS = [200, 1000, 3000];

export interface RestartBudget {
  /** Notes a death, and gives the wait before the next start; null when it dies too often to go on. */
  spend(): number | null;
  reset(): void;
}

export function createRestartBudget(): RestartBudget {
  let deaths: number[] = [];
  return {
    spend() {
      const now = Date.now();
      deaths = [...deaths.filter((time) => now - time < MEMORY), now];
      return DELAYS[deaths.length - 1] ?? null;
    },
    reset() {
      deaths = [];
    },
  };
}
