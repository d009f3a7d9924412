<!-- A game, with the way in and the leaders beside it. After its result, it makes room for the standings. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { ScreenFeed, Show } from '#shared/contract/big-screen.ts';
  import type { GuestView } from '#shared/contract/guests.ts';
  import { EXAMPLE_GAME } from '#shared/contract/lobby.ts';
  import exampleUrl from '../../../examples/Catch the Dot/index.html?url';
  import Lazy from '../ui/Lazy.svelte';
  import BuiltInShow from './BuiltInShow.svelte';
  import type { Gains } from './moments.svelte.ts';
  import Rail from './Rail.svelte';
  import ShelfShow from './ShelfShow.svelte';
  import Standings from './Standings.svelte';

  interface Props {
    feed: ScreenFeed;
    show: Show;
    gains: Gains | undefined;
    newcomer: GuestView | undefined;
  }

  const loadWatch = async (): Promise<Component<{ id: string }>> =>
    (await import('../play/Watch.svelte')).default;

  const { feed, show, gains, newcomer }: Props = $props();
  // Each is derived by itself, since every feed is a new object and a game must not start again for that.
  const service = $derived(show.kind === 'service' ? show.service : undefined);
  const table = $derived(show.kind === 'table' ? show : undefined);
  const code = $derived(table?.code ?? 0);
  const game = $derived(table?.game ?? '');
  const url = $derived(table?.url ?? (game === EXAMPLE_GAME ? exampleUrl : undefined));
  const watched = $derived(service && { id: service });
  const hasResult = $derived(show.guests.some((id) => gains?.[id]));
</script>

<div class="theatre">
  <div class="boards">
    <section class="stage" class:aside={hasResult} aria-label="Now playing">
      {#key `${service} ${code} ${game}`}
        {#if watched}
          <Lazy load={loadWatch} props={watched} />
        {:else if url}
          <ShelfShow {url} {code} title={show.title} />
        {:else}
          <BuiltInShow {code} {game} />
        {/if}
      {/key}
    </section>
    {#if hasResult}<div class="result"><Standings standings={feed.standings} {gains} turnsPages /></div>{/if}
  </div>
  <Rail {feed} {show} {newcomer} hasStandings={feed.standings.length > 0 && !hasResult} />
</div>

<style>
  .theatre {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 13.5rem;
    gap: 1.5rem;
    height: 100%;
    padding: 1.5rem 2rem;
    cursor: none;
  }

  .boards {
    position: relative;
  }

  /* It is scaled, not resized, so a game that goes on meanwhile notices nothing. */
  .stage {
    position: absolute;
    inset: 0;
    overflow: hidden;
    border-radius: 1.25rem;
    background: var(--night);
    box-shadow: 0 0 0 0.1rem #ffffff1f;
    transform-origin: left center;
    transition: scale 0.6s;
    container-type: size;
  }

  .aside {
    scale: 0.56;
  }

  .result {
    position: absolute;
    inset: 0 0 0 58.5%;
    padding: 1.5rem 1.25rem 0.75rem;
    border-radius: 1.25rem;
    background: var(--glass);
    font-size: 1.8rem;
    animation: appear 0.5s 0.3s backwards;
  }

  @keyframes appear {
    from {
      opacity: 0;
      translate: 2rem;
    }
  }
</style>
