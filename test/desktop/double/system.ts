// The double's side of the computer that a test looks at and acts on.
import { EventEmitter } from 'node:events';
import { connect } from './calls.ts';

/** What a person or the system can do to the app. Each part of the double adds its own. */
export const acts: Parameters<typeof connect>[1] = {};
export const tell = connect(process, acts);

/** Makes something visible to the test. */
export function show(name: string, value: unknown) {
  void tell('show', name, value);
}

type IfEmittedBy<Real, Name> = Real extends { on(name: Name, listener: never): unknown } ? Name : never;

/** Can emit only what Electron's class of the same name does. */
export class Emitter<Real> extends EventEmitter {
  /** Returns whether the default action goes ahead. */
  fire<Name extends string>(name: Name & IfEmittedBy<Real, Name>, details: object = {}, ...args: unknown[]) {
    const event = {
      ...details,
      defaultPrevented: false,
      preventDefault: () => (event.defaultPrevented = true),
    };
    this.emit(name, event, ...args);
    return !event.defaultPrevented;
  }
}

/** Some of the members of one of Electron's objects, each with Electron's own type. */
export type PartOf<Real> = Partial<Omit<Real, keyof EventEmitter>>;
