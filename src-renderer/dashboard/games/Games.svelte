<script lang="ts">
  import { useHost } from '../link/host-view.svelte.ts';
  import { watch } from '../link/watch.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import Page from '../ui/Page.svelte';
  import ProblemNotice from '../network/ProblemNotice.svelte';
  import PartyPageCard from './PartyPageCard.svelte';
  import ServiceCard from './ServiceCard.svelte';

  /** With more rooms than this, scenes move once a second, to spare the engine. */
  const MOST_LIVE_ROOMS = 50;
  /** Its guests need accounts before anyone can start it by playing. To be watched starts it, if it is offered. */
  const NEEDS_ACCOUNTS = 'vilundo';

  const host = useHost();
  const { state: hosting, problem, services } = $derived(host.overview);

  watch(() => {
    // The relay's rooms have the Groups page.
    const games = services.filter(({ id, running }) => (running || id === NEEDS_ACCOUNTS) && id !== 'urp');
    const rooms = games.reduce((sum, game) => sum + game.rooms, 0);
    return { rooms: games.map(({ id }) => id), live: rooms > 0 && rooms <= MOST_LIVE_ROOMS };
  });
</script>

<Page title="Games" summary="Choose what your friends can play">
  {#if problem}
    <ProblemNotice {problem} />
  {:else if hosting === 'stopped'}
    <Notice tone="accent" text="You are not hosting. The games that you turn on open when you start.">
      <button class="button primary" onclick={() => host.send({ type: 'start' })}>Start hosting</button>
    </Notice>
  {/if}
  <PartyPageCard />
  {#each host.about.services as service, index (service.id)}<ServiceCard {service} {index} />{/each}
</Page>
