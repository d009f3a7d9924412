<script lang="ts">
  import { adaptersOf, describeAdapter } from '../network/adapters.ts';
  import { useHost } from '../link/host-view.svelte.ts';

  interface Props {
    label: string;
    chosen: readonly string[];
    onchange: (chosen: string[]) => void;
  }

  const { label, chosen, onchange }: Props = $props();
  const host = useHost();
  const present = $derived(adaptersOf(host.overview.addresses));
  const absent = $derived(chosen.filter((name) => !present.some(({ adapter }) => adapter === name)));

  function toggle(name: string): void {
    onchange(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  }
</script>

{#snippet choice(name: string, words: string, note: string)}
  <label class="row">
    <input type="checkbox" checked={chosen.includes(name)} onchange={() => toggle(name)} />
    {words} <span class="muted small">{note}</span>
  </label>
{/snippet}

<div role="group" aria-label={label}>
  {#each present as entry (entry.adapter)}
    {@render choice(entry.adapter, describeAdapter(entry), entry.address)}
  {/each}
  {#each absent as name, index (index)}{@render choice(name, name, 'not available now')}{/each}
</div>

<style>
  label {
    width: fit-content;
    min-height: 30px;
  }

  input {
    width: 16px;
    height: 16px;
    accent-color: var(--accent);
  }
</style>
