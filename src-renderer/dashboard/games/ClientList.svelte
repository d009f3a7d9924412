<!-- The programs that a game is played with: where to get each, and what to type. -->
<script lang="ts">
  import { directionsFor, type Directions } from '#shared/contract/clients.ts';
  import { invitationOf } from '#shared/contract/invitation.ts';
  import type { ServiceDescription } from '#shared/contract/snapshot.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import CopyButton from '../ui/CopyButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';

  const { service }: { service: ServiceDescription } = $props();
  const host = useHost();
  const { address } = $derived(invitationOf(host.overview, host.settings));
  const clients = $derived(directionsFor(service, address, host.overview, host.settings));
  /** Clients that are started alike share a row. */
  const rows = $derived(clients.filter((client) => alike(client)[0] === client));
  /** Clients on one port have one trouble. */
  const troubled = $derived(
    clients.filter(
      (client) => client === clients.find(({ port, warning }) => warning && port === client.port),
    ),
  );

  function alike({ typed, steps }: Directions): Directions[] {
    return clients.filter((other) => other.typed === typed && other.steps === steps);
  }

  async function restore(port: string, number: number): Promise<void> {
    const fault = await host.change(`services.${service.id}.ports.${port}`, number);
    if (fault) toasts.warn(fault);
  }
</script>

<ul class="small" aria-label="Programs for {service.title}">
  {#each rows as row (row.name)}
    <li>
      <p class="names">
        {#each alike(row) as { name, link } (name)}
          {#if link}<a href={link} target="_blank" rel="noreferrer">{name}</a>{:else}<b>{name}</b>{/if}
        {/each}
      </p>
      {#if row.typed}
        <p class="typed">
          <code>{row.typed}</code>
          {#if row.isOpen && !row.warning}
            <CopyButton text={row.typed} label="Copy what to type for {row.name}" look="bare" />
          {/if}
        </p>
      {/if}
      <p class="muted">{row.steps}</p>
    </li>
  {/each}
</ul>
{#each troubled as { port, warning = '' } (port)}
  {@const fixed = service.fixedPorts?.[port]}
  <Notice tone="warning" text={warning}>
    {#if fixed && fixed !== host.settings.services[service.id]?.ports[port]}
      <button class="button" onclick={() => restore(port, fixed)}>Go back to port {fixed}</button>
    {/if}
  </Notice>
{/each}

<style>
  ul {
    display: grid;
    gap: 12px;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
  }

  .names {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 14px;
  }

  b {
    font-weight: 500;
  }

  a::after {
    content: ' ↗' / '';
  }

  .typed {
    display: flex;
    align-items: center;
    gap: 2px;
    min-width: 0;
  }

  code {
    padding: 2px 8px;
    border-radius: 6px;
    background: color-mix(in srgb, var(--text) 7%, transparent);
    overflow-wrap: anywhere;
  }

  .typed > :global(button) {
    margin-block: -6px;
  }

  .muted {
    flex-basis: 100%;
  }
</style>
