import { createSubscriber } from 'svelte/reactivity';

/** A count that goes up by one each period, for as long as something on the page reads it. */
export function turns(periodMs: number): () => number {
  let count = 0;
  const subscribe = createSubscriber((update) => {
    const timer = setInterval(() => {
      count++;
      update();
    }, periodMs);
    return () => clearInterval(timer);
  });
  return () => {
    subscribe();
    return count;
  };
}
