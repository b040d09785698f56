import { describe, expect, it, vi } from 'vitest';
import { tableDefinition } from '../../../src/cards/flex-table/definition.js';
import type { Dict } from '../../../src/core/objects.js';
import { columnsOf, homeOf, shown, tableOf, withStates } from './support.js';

function setUp(config: Dict = {}) {
  const calls: { sent: unknown[]; resolve(reply: Dict): void; reject(error: unknown): void }[] = [];
  const callService = (...sent: unknown[]) =>
    new Promise((resolve, reject) => calls.push({ sent, resolve, reject }));
  let hass = homeOf(
    { 'todo.a': { is: '1', friendly_name: 'List' }, 'light.a': 'on', 'script.list': 'off' },
    { callService },
  );
  const columns = columnsOf('items.n');
  const data = tableOf({ action: 'todo.get_items', entities: 'todo.a', columns, ...config }, hass);
  return {
    calls,
    data,
    change: (id: string, state: string) => data.update((hass = withStates(hass, { [id]: state }))),
    connect: (connected: boolean) => data.update((hass = { ...hass, connected })),
    async answer(call: number, ...numbers: number[]) {
      calls[call]!.resolve({ response: { 'todo.a': { items: numbers.map((n) => ({ n })) } } });
      await Promise.resolve();
    },
  };
}

describe('rows from an action', () => {
  it('calls once, and again only when one of its entities changes or HA is back', async () => {
    const table = setUp({ action_data: { status: 'x' }, columns: columnsOf('name', 'items.n') });
    expect(table.data.isLoading).toBe(true);
    await table.answer(0, 1, 2, 3);
    expect(shown(table.data)).toEqual(['List|1', 'List|2', 'List|3']);
    table.change('light.a', 'off');
    expect(table.calls.map(({ sent }) => sent)).toEqual([
      ['todo', 'get_items', { status: 'x' }, { entity_id: ['todo.a'] }, false, true],
    ]);
    table.change('todo.a', '2');
    await table.answer(1, 1);
    table.connect(false);
    table.connect(true);
    expect(table.calls).toHaveLength(3);
  });

  it('drops a late older reply', async () => {
    const { data, answer } = setUp();
    data.refresh();
    await answer(1, 2);
    await answer(0, 1);
    expect(shown(data)).toEqual(['2']);
  });

  it('folds a burst of changes into one more call', async () => {
    const { calls, change, answer } = setUp();
    for (let at = 0; at < 20; at++) change('todo.a', `${at}`);
    expect(calls).toHaveLength(2);
    await answer(0, 1);
    await answer(1, 1);
    expect(calls).toHaveLength(3);
  });

  it('limits its calls when an entity never rests, and makes the last one', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    const { calls, change, answer } = setUp();
    for (let at = 0; at < 100; at++) {
      await answer(calls.length - 1, 1);
      change('todo.a', `${at}`);
    }
    expect(calls).toHaveLength(10);
    vi.advanceTimersByTime(5000);
    vi.useRealTimers();
    expect(calls).toHaveLength(11);
  });

  it('keeps its rows under a failure, and recovers', async () => {
    const { calls, data, answer } = setUp();
    await answer(0, 1);
    data.refresh();
    calls[1]!.reject({ code: 'x', message: 'No such list' });
    await Promise.resolve();
    expect(data.problems).toEqual(['The action "todo.get_items" failed: No such list']);
    expect(shown(data)).toEqual(['1']);
    data.refresh();
    await answer(2, 5);
    expect([data.problems, shown(data)]).toEqual([[], ['5']]);
  });

  it('sends no target without entities, and waits for entities that are missing', async () => {
    const { calls, data } = setUp({ entities: [] });
    expect(calls[0]!.sent[3]).toBeUndefined();
    calls[0]!.resolve({ response: { items: [{ n: 7 }] } });
    await Promise.resolve();
    expect(shown(data)).toEqual(['7']);
    const waiting = setUp({ entities: 'todo.later' });
    expect(waiting.calls).toHaveLength(0);
    waiting.change('todo.later', '0');
    expect(waiting.calls).toHaveLength(1);
  });

  it("is not set off by its own script's entity", () => {
    const { calls, change } = setUp({ action: 'script.list', entities: 'script.*' });
    change('script.list', 'on');
    expect(calls).toHaveLength(1);
  });

  it('takes the older words service and service_data', () => {
    expect(tableDefinition.normalize!({ service: 'a.b', service_data: { c: 1 } })).toEqual({
      action: 'a.b',
      action_data: { c: 1 },
    });
  });
});
