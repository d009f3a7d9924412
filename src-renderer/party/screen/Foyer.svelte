<!-- Between games: how to join, who has come, and who leads. -->
<script lang="ts">
  import type { ScreenFeed } from '#shared/contract/big-screen.ts';
  import Arrivals from './Arrivals.svelte';
  import JoinCode from './JoinCode.svelte';
  import type { Gains } from './moments.svelte.ts';
  import Standings from './Standings.svelte';
  import WifiCode from './WifiCode.svelte';

  const { feed, gains }: { feed: ScreenFeed; gains: Gains | undefined } = $props();
  const { brand, welcome, page, isLocalOnly, wifi, guests, guestCount, standings } = $derived(feed);
  /** One line if it is short, and otherwise two. */
  const titleSize = $derived(brand.length > 40 ? 2.1 : brand.length > 21 ? 2.75 : 3.6);
</script>

<div class="foyer">
  <section class="join" aria-label="How to join">
    <h2>Scan to play</h2>
    {#if page}<JoinCode {page} lead="or open" />{/if}
    <p>{isLocalOnly ? 'This address works on the host’s computer only' : 'No app and no internet needed'}</p>
  </section>
  <div class="party">
    <header>
      <h1 style:font-size="{titleSize}rem">{brand || 'Partyline'}</h1>
      {#if welcome}<p>{welcome}</p>{/if}
    </header>
    <div class="columns">
      <div class="people">
        <Arrivals {guests} count={guestCount} />
        {#if wifi}<WifiCode {wifi} />{/if}
      </div>
      {#if standings.length > 0}<div class="ranks"><Standings {standings} {gains} turnsPages /></div>{/if}
    </div>
  </div>
</div>

<style>
  /* Many TVs crop the edge of the picture, so nothing that matters is near it. */
  .foyer {
    display: grid;
    grid-template: minmax(0, 1fr) / 26rem minmax(0, 1fr);
    gap: 3rem;
    height: 100%;
    padding: 2.5rem 3rem;
    cursor: none;
  }

  .join {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    gap: 1.25rem;
    padding: 0 2rem;
    border-radius: 2.25rem;
    background: var(--banner);
    box-shadow: 0 1.5rem 5rem #4a27d455;
    text-align: center;

    h2 {
      font-size: 2.75rem;
    }

    p {
      font-size: 1.25rem;
    }
  }

  .party,
  .people {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.5rem;
  }

  .party {
    grid-template-rows: auto minmax(0, 1fr);
  }

  h1,
  header p {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  h1 {
    font-weight: 800;
    line-height: 1.2;
  }

  header p {
    color: var(--muted);
    font-size: 1.6rem;
    overflow-wrap: anywhere;
  }

  .columns {
    display: flex;
    gap: 1.75rem;
  }

  .people {
    flex: 1;
    grid-template-rows: minmax(0, 1fr);
    min-width: 0;
  }

  .ranks {
    width: 20.5rem;
    font-size: 1.5rem;
  }
</style>
