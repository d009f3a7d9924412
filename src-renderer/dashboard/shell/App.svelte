<script lang="ts">
  import type { Connection } from '../link/connection.svelte.ts';
  import Outage from './Outage.svelte';
  import Shell from './Shell.svelte';

  const { connection }: { connection: Connection } = $props();
</script>

{#key connection.host}
  {#if connection.host}
    <Shell host={connection.host} />
  {:else if connection.outage}
    <Outage outage={connection.outage} />
  {/if}
{/key}
