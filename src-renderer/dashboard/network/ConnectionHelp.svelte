<script lang="ts">
  import { useHost } from '../link/host-view.svelte.ts';
  import CopyButton from '../ui/CopyButton.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Icon from '../ui/Icon.svelte';
  import { checksOf } from './checks.ts';
  import { firewallSteps } from './firewall.ts';

  const { onclose }: { onclose: () => void } = $props();
  const host = useHost();
  const ports = $derived(host.overview.services.flatMap((service) => service.ports));
</script>

<Dialog title="Friends can't connect?" wide {onclose}>
  <!-- svelte-ignore a11y_autofocus (or the dialog opens scrolled to its first button) -->
  <ul class="checks" aria-label="Checks" tabindex="-1" autofocus>
    {#each checksOf(host.overview, host.settings) as { isPassed, title, advice, needsSettings } (title)}
      <li>
        <span
          class="badge tinted-{isPassed ? 'good' : 'warning'}"
          role="img"
          aria-label={isPassed ? 'Fine' : 'Look at this'}
        >
          <Icon name={isPassed ? 'check' : 'warning'} size={14} />
        </span>
        <div class="grow">
          <strong>{title}</strong>
          {#if advice}<p class="muted small">{advice}</p>{/if}
        </div>
        {#if needsSettings}<a class="button" href="#/settings">Open Settings</a>{/if}
      </li>
    {/each}
  </ul>
  <div class="advice">
    <h3>Let Partyline through the firewall</h3>
    <ol>
      {#each firewallSteps(host.about, ports) as { text, command } (text)}
        <li>
          {text}
          {#if command}
            <div class="row command">
              <code class="grow">{command}</code>
              <CopyButton text={command} label="Copy the command" look="bare" />
            </div>
          {/if}
        </li>
      {/each}
    </ol>
  </div>
  <div class="advice">
    <h3>Still nothing?</h3>
    <p class="muted">
      Guest, hotel and school Wi-Fi often keeps devices apart: put everyone on a phone’s hotspot instead. Ask
      friends to turn off mobile data and any VPN.
    </p>
  </div>
</Dialog>

<style>
  .checks {
    --size: 24px;
    display: grid;
    gap: 10px;
    margin-top: 4px;
    outline: none;
  }

  .checks li {
    display: flex;
    align-items: start;
    gap: 12px;
  }

  .advice {
    padding-top: 16px;
    border-top: 1px solid var(--line);
  }

  ol {
    display: grid;
    gap: 6px;
    margin-top: 6px;
    padding-left: 20px;
  }

  .command {
    margin-top: 4px;
    padding: 6px 6px 6px 12px;
    border-radius: var(--radius-small);
    background: var(--sunken);
  }
</style>
