<!-- Beside a game: what it is, who leads, who has just come, and the way in. -->
<script lang="ts">
  import type { ScreenFeed, Show } from '#shared/contract/big-screen.ts';
  import type { GuestView } from '#shared/contract/guests.ts';
  import Face from './Face.svelte';
  import JoinCode from './JoinCode.svelte';
  import Standings from './Standings.svelte';
  import { turns } from './turns.ts';
  import WifiCode from './WifiCode.svelte';

  interface Props {
    feed: ScreenFeed;
    show: Show;
    hasStandings: boolean;
    newcomer: GuestView | undefined;
  }

  const { feed, show, hasStandings, newcomer }: Props = $props();
  const { brand, page, wifi, standings } = $derived(feed);
  /** A latecomer needs the Wi-Fi first, so its code takes turns with the leaders. */
  const turn = turns(15_000);
</script>

<div class="rail">
  <header>
    <p class="one-line">{brand}</p>
    <h1>{show.title}</h1>
    {#if show.kind === 'table'}<p class="one-line"><bdi>{show.host}</bdi>’s table</p>{/if}
  </header>
  <div class="middle">
    {#if wifi && (!hasStandings || turn() % 2 === 1)}
      <WifiCode {wifi} isNarrow />
    {:else if hasStandings}
      <Standings {standings} />
    {/if}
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

<style>
  .rail {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 1rem;
    font-size: 1.25rem;
  }

  h1 {
    max-height: 2.4em;
    overflow: hidden;
    font-size: 1.9rem;
    line-height: 1.2;
  }

  header p {
    color: var(--muted);
  }

  .middle {
    position: relative;
  }

  .newcomer {
    position: absolute;
    inset: auto 0 0;
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.5em;
    border-radius: 1rem;
    background: #fff;
    color: var(--page);
    line-height: 1.2;
    animation: rise 0.4s;

    span {
      min-width: 0;
    }

    bdi {
      display: block;
      font-weight: 700;
    }
  }

  .code {
    padding: 0.75rem;
    border-radius: 1.25rem;
    background: var(--banner);
  }

  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 1rem;
    }
  }
</style>
