type Cleanup = () => unknown;

const fileScope: Cleanup[] = [];
let testScope: Cleanup[] | undefined;

/** Runs `cleanup` after the current test; outside a test, after the file. Last in, first out. */
export function onScopeEnd(cleanup: Cleanup): void {
  (testScope ?? fileScope).push(cleanup);
}

export function beginTest(): void {
  testScope = [];
}

export async function endScope(): Promise<void> {
  const cleanups = (testScope ?? fileScope).splice(0).reverse();
  testScope = undefined;
  for (const cleanup of cleanups) await cleanup();
}
