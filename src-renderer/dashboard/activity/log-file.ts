import { describeEvent, type ActivityEvent } from '#shared/contract/activity.ts';

export function logFileName(): string {
  return `partyline-activity-${new Date().toISOString().slice(0, 10)}.txt`;
}

/** A line for each event, oldest first. */
export function logText(newestFirst: readonly ActivityEvent[]): string {
  return newestFirst
    .map(
      (event) => `${new Date(event.time).toISOString()}  ${event.kind.padEnd(7)}  ${describeEvent(event)}\n`,
    )
    .reverse()
    .join('');
}
