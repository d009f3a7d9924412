<script lang="ts">
  import type { Problem } from '#shared/contract/snapshot.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Notice from '../ui/Notice.svelte';

  const { problem, isRetried = false }: { problem: Problem; isRetried?: boolean } = $props();
  const host = useHost();

  // Each by itself, so that the search below runs once and not with every snapshot.
  const key = $derived(problem.port?.key);
  const near = $derived(problem.port?.number);
  const transport = $derived(problem.port?.transport);
  const search = $derived(
    near && transport ? host.send({ type: 'find-free-port', near, transport }) : undefined,
  );
  // The button stands in for the setting's key, which is meant for a terminal.
  const text = $derived(problem.text.replace(` with the setting ${key}`, ''));

  async function moveTo(key: string, port: number): Promise<void> {
    const isMoved = await host.attempt({ type: 'change-settings', values: { [key]: port } });
    if (isMoved && !host.isHosting) await host.send({ type: 'start' });
  }
</script>

<Notice tone="danger" text={isRetried ? `${text} Partyline keeps trying.` : text}>
  {#await search then reply}
    {#if key && reply?.ok}
      <button class="button" onclick={() => moveTo(key, reply.result)}>Use port {reply.result}</button>
    {:else if host.overview.state === 'recovering'}
      <a class="button" href="#/activity">See what happened</a>
    {:else}
      <a class="button" href="#/settings">Open Settings</a>
    {/if}
  {/await}
</Notice>
