<script lang="ts">
  import { invitationOf } from '#shared/contract/invitation.ts';
  import { valueAt } from '#shared/contract/keys.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import ConnectionHelp from '../network/ConnectionHelp.svelte';
  import Figures from './Figures.svelte';
  import Guests from './Guests.svelte';
  import HostingSwitch from './HostingSwitch.svelte';
  import ProblemNotice from '../network/ProblemNotice.svelte';
  import RestartNotice from '../network/RestartNotice.svelte';
  import ShareCard from './ShareCard.svelte';
  import Steps from './Steps.svelte';
  import ThisComputer from './ThisComputer.svelte';
  import TrafficChart from './TrafficChart.svelte';

  const PATIENCE_MS = 60_000;

  const host = useHost();
  const { problem, services, uptimeMs, reachedFromOutside } = $derived(host.overview);
  const ports = $derived(services.flatMap((service) => service.ports));
  /** A port that has been moved keeps its trouble until the restart, which is then all that is left to do. */
  const troubled = $derived(
    ports.filter(({ key, number, problem }) => problem && valueAt(host.settings, key) === number),
  );
  const outdated = $derived(services.filter(({ needsRestart }) => needsRestart));
  const { cautions } = $derived(invitationOf(host.overview, host.settings));
  let isHelpOpen = $state(false);
</script>

<div class="stack">
  <HostingSwitch />
  {#if problem}<ProblemNotice {problem} />{/if}
  {#if host.isHosting}
    {#each troubled as port (port.key)}
      <!-- Two ports with one certificate have one trouble. -->
      {#if port.problem && port === troubled.find((other) => other.problem?.text === port.problem?.text)}
        <ProblemNotice problem={port.problem} {port} />
      {/if}
    {/each}
    {#if outdated.length > 0}<RestartNotice services={outdated} />{/if}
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
    {#if cautions.length > 0}
      <Notice tone="warning" text={cautions.join('\n')}>
        <a class="button" href="#/settings">Open Settings</a>
      </Notice>
    {/if}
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
