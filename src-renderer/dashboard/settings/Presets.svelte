<script lang="ts">
  import { valueAt } from '#shared/contract/keys.ts';
  import { formatNumber } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';

  const PRESETS = [
    { title: 'A few friends', maxUsers: 32, maxUsersPerAddress: 8, maxGroups: 16, maxGroupSize: 32 },
    { title: 'A LAN party', maxUsers: 256, maxUsersPerAddress: 16, maxGroups: 128, maxGroupSize: 128 },
    { title: 'A big event', maxUsers: 4096, maxUsersPerAddress: 64, maxGroups: 1024, maxGroupSize: 256 },
  ].map(({ title, ...limits }) => ({
    title,
    summary: `Up to ${formatNumber(limits.maxUsers)} players`,
    values: Object.fromEntries(Object.entries(limits).map(([name, limit]) => [`limits.${name}`, limit])),
  }));

  const host = useHost();
</script>

<div role="group" aria-label="Presets">
  {#each PRESETS as { title, summary, values } (title)}
    <button
      aria-pressed={Object.entries(values).every(([key, value]) => valueAt(host.settings, key) === value)}
      onclick={() => host.attempt({ type: 'change-settings', values })}
    >
      <strong>{title}</strong>
      <span class="muted small">{summary}</span>
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 12px;
    padding: 18px 0;
  }

  button {
    display: grid;
    padding: 12px 16px;
    border: 1px solid var(--line-strong);
    border-radius: 12px;
    text-align: left;
  }

  button:hover {
    background: var(--sunken);
  }

  button[aria-pressed='true'] {
    border-color: var(--accent-text);
    background: var(--accent-soft);
    color: var(--accent-text);
  }
</style>
