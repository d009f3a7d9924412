<script lang="ts">
  import { formatBytes, formatDuration, formatNumber } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';

  const host = useHost();
  const { users, services, bytesIn, bytesOut, uptimeMs } = $derived(host.overview);
  const figures = $derived({
    Players: formatNumber(users),
    Groups: formatNumber(services.find(({ id }) => id === 'urp')?.rooms ?? 0),
    'Traffic so far': formatBytes(bytesIn + bytesOut),
    'Hosting for': formatDuration(uptimeMs),
  });
</script>

<dl class="card">
  {#each Object.entries(figures) as [label, figure] (label)}
    <div>
      <dt class="muted small">{label}</dt>
      <dd>{figure}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    padding: 14px 0;
  }

  div {
    padding-left: 24px;
  }

  div + div {
    border-left: 1px solid var(--line);
  }

  dd {
    font-size: 22px;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.3;
  }
</style>
