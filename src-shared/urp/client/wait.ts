import { UrpError } from './errors.ts';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** An answer that is awaited, until it comes, the time is up or the caller aborts. */
export class Wait<Answer> {
  readonly promise: Promise<Answer>;
  isOver = false;
  resolve!: (answer: Answer) => void;
  reject!: (error: UrpError) => void;

  /** `onGiveUp` hears of a timeout or an abort. */
  constructor(timeout = Infinity, signal?: AbortSignal, onGiveUp?: (error: UrpError) => void) {
    if (signal?.aborted) throw abortedBy(signal);
    const giveUp = (error: UrpError): void => {
      this.reject(error);
      onGiveUp?.(error);
    };
    const abort = (): void => giveUp(abortedBy(signal));
    const timer =
      timeout > LONGEST_TIMEOUT_MS ? undefined : setTimeout(() => giveUp(new UrpError('timeout')), timeout);
    signal?.addEventListener('abort', abort);
    const ending =
      <Value>(settle: (value: Value) => void) =>
      (value: Value): void => {
        this.isOver = true;
        clearTimeout(timer);
        signal?.removeEventListener('abort', abort);
        settle(value);
      };
    this.promise = new Promise((resolve, reject) => {
      this.resolve = ending(resolve);
      this.reject = ending(reject);
    });
  }
}

function abortedBy(signal: AbortSignal | undefined): UrpError {
  return new UrpError('aborted', undefined, signal?.reason);
}
