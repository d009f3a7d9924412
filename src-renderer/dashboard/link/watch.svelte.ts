import { createSubscriber } from 'svelte/reactivity';
import { on } from 'svelte/events';
import type { CommandOf } from '#shared/contract/commands.ts';
import { useHost } from './host-view.svelte.ts';

type Watch = CommandOf<'watch'>;

const NOTHING: Watch = { type: 'watch', users: false, rooms: [] };
const trackVisibility = createSubscriber((update) => on(document, 'visibilitychange', update));

/** Has the host send these lists while the calling page is on show. They cost the engine time, so no longer. */
export function watch(wanted: () => Partial<Watch>): void {
  const host = useHost();
  // As text, so that a snapshot which leaves the wish as it was sends nothing.
  const wish = $derived.by(() => {
    trackVisibility();
    return JSON.stringify(document.hidden ? NOTHING : { ...NOTHING, ...wanted() });
  });
  $effect(() => {
    void host.send(JSON.parse(wish) as Watch);
  });
  $effect(() => () => {
    host.users = undefined;
    void host.send(NOTHING);
  });
}
