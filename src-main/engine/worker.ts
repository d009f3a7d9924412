// The entry of the worker thread: an engine that answers the host's calls.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { types } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '#shared/failure.ts';
import { ActivityTray, reportFault } from './activity.ts';
import type { FromWorker, Method, ToWorker, WorkerData } from './calls.ts';
import { WakingClock } from './clock.ts';
import { Engine } from './engine.ts';
import { readSystemQueues } from './net/stream/system-queues.ts';
import { Random } from './random.ts';
import { SERVICES } from './services/index.ts';

/** Long lists leave in parts, with players served in between, so that watching them delays nobody. */
const ITEMS_A_PART = 50;
const ACTIVITY_GATHERING_MS = 100;

const clock = new WakingClock();
const activity = new ActivityTray(clock);
const engine = new Engine({
  ...(workerData as WorkerData),
  services: SERVICES,
  clock,
  random: new Random(),
  activity,
  readSystemQueues,
});
let isHostBusy = false;

function post(message: FromWorker): void {
  parentPort?.postMessage(message);
}

function postActivity(): void {
  if (isHostBusy || activity.isEmpty) return;
  isHostBusy = true;
  post({ type: 'activity', happenings: activity.collect() });
}

async function postInParts(id: number, list: Iterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for (const item of list) {
    if (items.push(item) < ITEMS_A_PART) continue;
    post({ type: 'part', id, items: items.splice(0) });
    await nextTurn();
  }
  return items;
}

async function answer(id: number, method: Method, args: readonly unknown[]): Promise<void> {
  try {
    const result = await (engine as Record<Method, (...args: never[]) => unknown>)[method](
      ...(args as never[]),
    );
    const value = types.isGeneratorObject(result) ? await postInParts(id, result) : result;
    // What a call caused is in the log by the time it is answered.
    if (!activity.isEmpty) post({ type: 'activity', happenings: activity.collect() });
    post({ type: 'answer', id, value });
  } catch (error) {
    post({ type: 'failure', id, message: messageOf(error) });
  }
}

activity.onFirst = () => clock.after(ACTIVITY_GATHERING_MS, postActivity);

// A promise that a service forgot has broken nothing else, so the party goes on.
process.on('unhandledRejection', (error) => reportFault(activity, 'hosting', error));

parentPort?.on('message', (message: ToWorker) => {
  switch (message.type) {
    case 'call':
      void answer(message.id, message.method, message.args);
      break;
    case 'activity-taken':
      isHostBusy = false;
      if (!activity.isEmpty) clock.after(ACTIVITY_GATHERING_MS, postActivity);
      break;
    case 'exit':
      // In a worker this ends the thread, not the process.
      process.exit(0);
  }
});
