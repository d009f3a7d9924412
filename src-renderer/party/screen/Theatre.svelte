<!-- A game, with the way in and the leaders beside it. After its result, it makes room for the standings. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { ScreenFeed, Show } from '#shared/contract/big-screen.ts';
  import type { GuestView } from '#shared/contract/guests.ts';
  import Lazy from '../ui/Lazy.svelte';
  import BuiltInShow from './BuiltInShow.svelte';
  import Face from './Face.svelte';
  import JoinCode from './JoinCode.svelte';
  import type { Gains } from './moments.svelte.ts';
  import ShelfShow from './ShelfShow.svelte';
  import Standings from './Standings.svelte';

  interface Props {
    feed: ScreenFeed;
    show: Show;
    gains: Gains | undefined;
    newcomer: GuestView | undefined;
  }

  const [loadWatch] = Object.values(
    import.meta.glob<Component<{ id: string }>>('../play/Watch.svelte', { import: 'default' }),
  );

  const { feed, show, gains, newcomer }: Props = $props();
  const { brand, page, standings } = $derived(feed);
  // Each is derived by itself, since every feed is a new object and a game must not start again for that.
  const service = $derived(show.kind === 'service' ? show.service : undefined);
  const table = $derived(show.kind === 'table' ? show : undefined);
  const code = $derived(table?.code ?? 0);
  const game = $derived(table?.game ?? '');
  const url = $derived(table?.url);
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
    {#if hasResult}<div class="result"><Standings {standings} {gains} turnsPages /></div>{/if}
  </div>
  <div class="rail">
    <header>
      <p class="one-line">{brand}</p>
      <h1>{show.title}</h1>
      {#if table}<p class="one-line"><bdi>{table.host}</bdi>’s table</p>{/if}
    </header>
    <div class="leaders">
      {#if standings.length > 0 && !hasResult}<Standings {standings} />{/if}
      {#if newcomer}
        {#key newcomer.id}
          <p class="newcomer" role="status">
            <Face name={newcomer.name} color={newcomer.color} />
            <span><bdi class="one-line">{newcomer.name}</bdi> is here</span>
          </p>
        {/key}
      {/if}
    </div>
    {#if page}<div class="code"><JoinCode {page} lead="Scan to play" /></div>{/if}
  </div>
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

  .boards,
  .leaders {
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
    inset: 0 0 0 59%;
    font-size: 1.9rem;
    animation: appear 0.5s 0.3s backwards;
  }

  .rail {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 1.25rem;
    font-size: 1.25rem;
  }

  h1 {
    max-height: 3.45em;
    overflow: hidden;
    font-size: 2rem;
  }

  header p {
    color: var(--muted);
  }

  .newcomer {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.5em;
    border-radius: 1rem;
    background: var(--accent);
    line-height: 1.2;
    animation: appear 0.4s;

    span {
      min-width: 0;
    }

    bdi {
      display: block;
      font-weight: 700;
    }
  }

  .code {
    padding: 1rem 1rem 0.8rem;
    border-radius: 1.25rem;
    background: linear-gradient(160deg, #7a58ff, #4a27d4);
  }

  @keyframes appear {
    from {
      opacity: 0;
      translate: 2rem;
    }
  }
</style>
