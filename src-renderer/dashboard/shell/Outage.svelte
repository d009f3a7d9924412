<script lang="ts">
  import logo from '../../../assets/icon.svg';
  import type { Outage } from '../link/socket-bridge.ts';

  const { outage }: { outage: Outage } = $props();
</script>

<svelte:head><title>Partyline</title></svelte:head>

<main>
  <img src={logo} alt="" width="72" height="72" />
  <div role="alert">
    {#if outage === 'host-gone'}
      <h1>Partyline is not answering</h1>
      <p class="muted">
        It may have quit. This page keeps trying. If you start Partyline again, open the new dashboard link
        that it prints.
      </p>
    {:else}
      <h1>This link does not open the dashboard</h1>
      <p class="muted">
        The dashboard gets a new link each time Partyline starts. Open the one printed where you started it,
        with everything after the #.
      </p>
    {/if}
  </div>
  <button class="button" onclick={() => location.reload()}>Try again</button>
</main>

<style>
  main {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 20px;
    min-height: 100vh;
    padding: 24px;
    text-align: center;
  }

  p {
    max-width: 440px;
    margin: 10px auto 0;
    font-size: 15px;
  }
</style>
