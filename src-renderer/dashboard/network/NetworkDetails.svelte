<script lang="ts">
  import { useHost } from '../link/host-view.svelte.ts';
  import { fieldsUnder } from '../fields/catalogue.ts';
  import SettingRows from '../fields/SettingRows.svelte';
  import CopyButton from '../ui/CopyButton.svelte';
  import { adaptersOf, describeAdapter } from './adapters.ts';

  const STATES = {
    open: { words: 'Open', tint: 'tinted-good' },
    off: { words: 'Off', tint: '' },
    failed: { words: 'Could not open', tint: 'tinted-danger' },
  };

  const host = useHost();
  const { addresses, services } = $derived(host.overview);
  const choices = $derived(adaptersOf(addresses));

  function share(adapter: string): void {
    const named = host.settings.network.shareAddress && { 'network.shareAddress': '' };
    void host.attempt({ type: 'change-settings', values: { 'network.adapter': adapter, ...named } });
  }
</script>

<div>
  <h3>This computer’s addresses, the likeliest first</h3>
  <ul class="divided" aria-label="Addresses">
    {#each addresses as entry, index (index)}
      <li class="row">
        <p class="grow">
          <strong>{entry.address}</strong> <span class="muted">{describeAdapter(entry)}</span>
        </p>
        {#if index === 0 && !host.settings.network.shareAddress}
          <span class="tag tinted-accent">Shared</span>
        {:else if choices.includes(entry)}
          <button
            class="button quiet"
            aria-label="Share {entry.address}"
            onclick={() => share(entry.adapter)}
          >
            Share
          </button>
        {/if}
        <CopyButton text={entry.address} label="Copy {entry.address}" look="bare" />
      </li>
    {/each}
  </ul>
  <SettingRows fields={fieldsUnder(host.about, 'network.shareAddress')} />
</div>
<div>
  <h3>Ports</h3>
  <ul class="divided" aria-label="Ports">
    {#each services as { id, ports } (id)}
      {#each ports as { key, label, number, transport, state } (key)}
        <li class="row">
          <p class="grow">{host.titleOf(id)} <span class="muted">{label}</span></p>
          {#if number > 0}<code>{transport.toUpperCase()} {number}</code>{/if}
          <span class={['tag', STATES[state].tint]}>{STATES[state].words}</span>
        </li>
      {/each}
    {/each}
  </ul>
</div>

<style>
  li {
    min-height: 40px;
  }

  p span {
    margin-left: 6px;
  }
</style>
