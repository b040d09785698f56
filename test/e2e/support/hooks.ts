import { afterAll, afterEach, beforeEach } from 'vitest';
import { releaseSharedHome } from './homes.js';
import { beginTest, endScope } from './scope.js';
import { openScreens, takeAllErrors } from './screen.js';

function failOnConsoleErrors(): void {
  const errors = takeAllErrors();
  if (errors.length) throw new Error(`The browser logged errors:\n${errors.join('\n')}`);
}

beforeEach(beginTest);

afterEach(async ({ task }) => {
  if (task.result?.state === 'fail') {
    const name = task.name.replace(/\W+/g, '-').slice(0, 80);
    for (const [index, screen] of [...openScreens].entries()) {
      // A page too broken to draw must not hide the failure itself.
      await screen.screenshot(`test-results/failures/${name}-${index}.png`).catch(() => undefined);
    }
  }
  await endScope();
  failOnConsoleErrors();
});

afterAll(async () => {
  await endScope();
  await releaseSharedHome();
  failOnConsoleErrors();
});
