<script lang="ts">
  import type { PortStatus, Problem } from '#shared/contract/snapshot.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Notice from '../ui/Notice.svelte';

  interface Props {
    problem: Problem;
    /** The port that has it, while hosting. */
    port?: PortStatus;
  }

  const { problem, port }: Props = $props();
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

  async function moveTo(key: string, number: number): Promise<void> {
    const isMoved = await host.attempt({ type: 'change-settings', values: { [key]: number } });
    if (isMoved && !host.isHosting) await host.send({ type: 'start' });
  }
</script>

<Notice tone="danger" text={port?.state === 'failed' ? `${text} Partyline keeps trying.` : text}>
  {#await search then reply}
    {#if key && reply?.ok}
      <button class="button" onclick={() => moveTo(key, reply.result)}>Use port {reply.result}</button>
    {:else if host.overview.state === 'recovering'}
      <a class="button" href="#/activity">See what happened</a>
    {:else if port && !port.key.startsWith('services.urp.')}
      <a class="button" href="#/games">Open Games</a>
    {:else}
      <a class="button" href="#/settings">Open Settings</a>
    {/if}
  {/await}
</Notice>
