<script lang="ts">
  import type { Names, Person } from '#shared/contract/names.ts';
  import { formatDuration } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import { search } from '../ui/search.ts';
  import WindowedTable from '../ui/WindowedTable.svelte';
  import { capitalized, formatTime } from '../ui/wording.ts';
  import MoreButton from './MoreButton.svelte';
  import PersonCell from './PersonCell.svelte';

  interface Props {
    names: Names;
    query: string;
    onchoose: (person: Person) => void;
  }

  const { names, query, onchoose }: Props = $props();
  const host = useHost();
  const items = $derived(
    search(host.departures, query, (person) => [names.of(person), person.address, person.reason])
      // A player's number may be given out again.
      .map((person) => ({ id: `${person.id} ${person.time}`, person }))
      .sort((a, b) => b.person.time - a.person.time),
  );
</script>

<h2>Recently left</h2>
<WindowedTable label="Recently left" {items} view={query} widths={['32%', 'auto', '124px', '56px']}>
  {#snippet head()}
    <th>Player</th>
    <th>Why</th>
    <th>When</th>
    <th><span class="unseen">Actions</span></th>
  {/snippet}
  {#snippet cells({ person })}
    <PersonCell {person} {names} />
    <td><span class="one-line" title={person.reason}>{capitalized(person.reason)}</span></td>
    <td>
      <span class="one-line">{formatTime(person.time)}</span>
      <span class="one-line muted small">after {formatDuration(person.connectedMs)}</span>
    </td>
    <td><MoreButton name={names.of(person)} onclick={() => onchoose(person)} /></td>
  {/snippet}
  {#snippet empty()}
    <p class="muted">
      {query ? 'Nobody who left matches.' : 'Players who leave appear here, each with the reason.'}
    </p>
  {/snippet}
</WindowedTable>

<style>
  h2 {
    margin: 12px 0 -4px;
  }

  td {
    line-height: 1.35;
  }
</style>
