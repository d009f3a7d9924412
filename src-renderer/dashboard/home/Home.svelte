<script lang="ts">
  import { useHost } from '../link/host-view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import ConnectionHelp from '../network/ConnectionHelp.svelte';
  import Figures from './Figures.svelte';
  import Guests from './Guests.svelte';
  import HostingSwitch from './HostingSwitch.svelte';
  import ProblemNotice from '../network/ProblemNotice.svelte';
  import ShareCard from './ShareCard.svelte';
  import Steps from './Steps.svelte';
  import ThisComputer from './ThisComputer.svelte';
  import TrafficChart from './TrafficChart.svelte';

  const PATIENCE_MS = 60_000;

  const host = useHost();
  const { problem, services, uptimeMs, reachedFromOutside } = $derived(host.overview);
  const ports = $derived(services.flatMap((service) => service.ports));
  let isHelpOpen = $state(false);
</script>

<div class="stack">
  <HostingSwitch />
  {#if problem}<ProblemNotice {problem} />{/if}
  {#if host.isHosting}
    {#each ports as port (port.key)}
      {#if port.problem}<ProblemNotice problem={port.problem} />{/if}
    {/each}
    {#if host.settings.access.closed}
      <Notice tone="warning" text="No new players are being let in.">
        <button
          class="button"
          onclick={() => host.attempt({ type: 'change-settings', values: { 'access.closed': false } })}
        >
          Let them in
        </button>
      </Notice>
    {/if}
    <ShareCard onhelp={() => (isHelpOpen = true)} />
    <ThisComputer />
    {#if uptimeMs >= PATIENCE_MS && !reachedFromOutside}
      <Notice tone="accent" text="Nobody on another device has arrived yet. Are your friends having trouble?">
        <button class="button" onclick={() => (isHelpOpen = true)}>Find out why</button>
      </Notice>
    {/if}
    <Figures />
    <div class="pair">
      <Guests />
      <TrafficChart />
    </div>
  {:else}
    <Steps />
    <p class="help">
      <button class="button quiet" onclick={() => (isHelpOpen = true)}>Friends can't connect?</button>
    </p>
  {/if}
</div>

{#if isHelpOpen}<ConnectionHelp onclose={() => (isHelpOpen = false)} />{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 16px;
  }

  .help {
    text-align: center;
  }
</style>
