// What crosses between the host and the worker thread.
import type { Happening } from '#shared/contract/activity.ts';
import type { Settings } from '#shared/contract/settings.ts';
import type { Engine } from './engine.ts';
import type { Folders } from './service.ts';

export interface WorkerData {
  readonly settings: Settings;
  readonly folders: Folders;
}

export type Method = keyof Engine;

/** A list arrives as an array, however it was produced. */
export type Answer<Name extends Method> =
  Awaited<ReturnType<Engine[Name]>> extends Generator<infer Item>
    ? Item[]
    : Awaited<ReturnType<Engine[Name]>>;

export type ToWorker =
  | { readonly type: 'call'; readonly id: number; readonly method: Method; readonly args: readonly unknown[] }
  /** The host is ready for more activity. Waiting for this keeps a busy host from being buried. */
  | { readonly type: 'activity-taken' }
  | { readonly type: 'exit' };

export type FromWorker =
  | { readonly type: 'answer'; readonly id: number; readonly value: unknown }
  /** Part of a list. The answer holds the last part. */
  | { readonly type: 'part'; readonly id: number; readonly items: readonly unknown[] }
  | { readonly type: 'failure'; readonly id: number; readonly message: string }
  | { readonly type: 'activity'; readonly happenings: readonly Happening[] };
