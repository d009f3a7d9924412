<script lang="ts">
  import { describeEvent, type ActivityEvent, type ActivityKind } from '#shared/contract/activity.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import { saveFile } from '../ui/files.ts';
  import Icon from '../ui/Icon.svelte';
  import type { IconName } from '../ui/icons.ts';
  import Page from '../ui/Page.svelte';
  import { search } from '../ui/search.ts';
  import SearchBox from '../ui/SearchBox.svelte';
  import WindowedTable from '../ui/WindowedTable.svelte';
  import { formatTime } from '../ui/wording.ts';
  import { logFileName, logText } from './log-file.ts';

  const KINDS: Record<ActivityKind, { filter: string; icon: IconName; tint: string }> = {
    arrived: { filter: 'Players', icon: 'arrive', tint: 'tinted-good' },
    left: { filter: 'Players', icon: 'leave', tint: 'tinted-plain' },
    game: { filter: 'Games', icon: 'game', tint: 'tinted-accent' },
    system: { filter: 'Hosting', icon: 'power', tint: 'tinted-accent' },
    refused: { filter: 'Refused', icon: 'barred', tint: 'tinted-warning' },
    problem: { filter: 'Problems', icon: 'warning', tint: 'tinted-danger' },
  };
  const EVERYTHING = 'Everything';
  const FILTERS = new Set([EVERYTHING, ...Object.values(KINDS).map(({ filter }) => filter)]);
  /** More than this may not fit a row of a narrow window. */
  const LONGEST_WHOLE = 100;

  const host = useHost();
  let filter = $state(EVERYTHING);
  let query = $state('');
  let opened: ActivityEvent | undefined = $state.raw();

  const ofKind = $derived(
    host.activity.filter(({ kind }) => [EVERYTHING, KINDS[kind].filter].includes(filter)),
  );
  const lines = $derived(
    search(ofKind, query, ({ text, address, service }) => [text, address, service && host.titleOf(service)]),
  );
</script>

<Page title="Activity" summary="Newest first">
  {#snippet tools()}
    <SearchBox label="Search activity" bind:value={query} />
    <button
      class="button"
      disabled={lines.length === 0}
      onclick={() => saveFile(logFileName(), logText(lines))}
    >
      <Icon name="save" size={16} />Save to a file
    </button>
  {/snippet}
  <div class="row" role="group" aria-label="Show">
    {#each FILTERS as name (name)}
      <button class="filter" aria-pressed={name === filter} onclick={() => (filter = name)}>{name}</button>
    {/each}
  </div>
  <div class="log">
    <WindowedTable label="Activity" items={lines} view="{filter} {query}" flowing widths={['auto', '112px']}>
      {#snippet head()}
        <th>What happened</th>
        <th>When</th>
      {/snippet}
      {#snippet cells(line)}
        <td>
          <div class="row line">
            <span class="badge {KINDS[line.kind].tint}"><Icon name={KINDS[line.kind].icon} size={16} /></span>
            <span class="two-lines grow">{describeEvent(line)}</span>
            {#if line.text.length > LONGEST_WHOLE}
              <button class="button quiet" onclick={() => (opened = line)}>Read all</button>
            {/if}
          </div>
        </td>
        <td class="muted small">{formatTime(line.time)}</td>
      {/snippet}
      {#snippet empty()}
        {#if host.activity.length > 0}
          <Empty icon="search" title="Nothing matches" text="Try other words, or show everything." />
        {:else}
          <Empty
            icon="pulse"
            title="All quiet"
            text="Arrivals, departures, games and problems appear here as they happen."
          />
        {/if}
      {/snippet}
    </WindowedTable>
  </div>
</Page>

{#if opened}
  <Dialog title="At {formatTime(opened.time)}" onclose={() => (opened = undefined)}>
    <p>{describeEvent(opened)}</p>
  </Dialog>
{/if}

<style>
  .log {
    --table-height: max(100vh - 196px, 260px);
  }

  .line {
    gap: 12px;
  }

  .filter {
    min-height: 32px;
    padding: 0 14px;
    border: 1px solid var(--line);
    border-radius: 99px;
    background: var(--surface);
    color: var(--muted);
    font-weight: 500;
  }

  .filter[aria-pressed='true'] {
    border-color: transparent;
    background: var(--accent);
    color: #ffffff;
  }
</style>
