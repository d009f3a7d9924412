<script lang="ts">
  import { namesIn, type Person } from '#shared/contract/names.ts';
  import type { UserView } from '#shared/contract/snapshot.ts';
  import { formatBytes, formatDuration, formatNumber, plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import { watch } from '../link/watch.svelte.ts';
  import ActionsCell from '../ui/ActionsCell.svelte';
  import Empty from '../ui/Empty.svelte';
  import Page from '../ui/Page.svelte';
  import { search } from '../ui/search.ts';
  import SearchBox from '../ui/SearchBox.svelte';
  import WindowedTable from '../ui/WindowedTable.svelte';
  import { capitalized } from '../ui/wording.ts';
  import Departures from './Departures.svelte';
  import MoreButton from './MoreButton.svelte';
  import { sorted, type Order, type Player } from './order.ts';
  import PersonCell from './PersonCell.svelte';
  import PlayerDialog from './PlayerDialog.svelte';
  import SortHeading from './SortHeading.svelte';

  const host = useHost();
  watch(() => ({ users: true }));

  let query = $state('');
  // Longest here first, so that a newcomer moves nobody.
  let order: Order = $state.raw({ column: 'Time', direction: 'descending' });
  let chosen: Person | undefined = $state.raw();

  const names = $derived(namesIn(host.settings));
  const players = $derived(
    (host.users ?? []).map((user): Player => ({
      ...user,
      label: names.of(user),
      game: user.doing ?? host.titleOf(user.service),
      role: roleOf(user),
    })),
  );
  const found = $derived(search(players, query, textsOf));
  const summary = $derived.by(() => {
    const connected = `${plural(host.overview.users, 'player')} connected`;
    if (!host.isHosting) return 'You are not hosting';
    return query ? `${connected}, ${formatNumber(found.length)} found` : connected;
  });

  /** A guest's role at the relay says nothing about them. */
  function roleOf({ guest, service, role }: UserView): string | undefined {
    if (guest?.isAway) return 'away';
    return guest && service === 'urp' ? undefined : role;
  }

  function textsOf(player: Player): (string | undefined)[] {
    const { id, label, address, game, role, room, fallingBehind } = player;
    const mark = fallingBehind ? 'falling behind' : '';
    return [label, `player ${id}`, names.nicknameOf(player), address, game, role, room, mark];
  }

  function remove({ id, label }: Player): void {
    void host.attempt({ type: 'kick', id }, `Removed ${label}.`);
  }
</script>

<Page title="Players" {summary}>
  {#snippet tools()}<SearchBox label="Search players" bind:value={query} />{/snippet}
  {#if host.users}
    <div class="connected">
      <WindowedTable
        label="Connected players"
        items={sorted(found, order)}
        view="{order.column} {order.direction} {query}"
        widths={['auto', '17%', '12%', '13%', '14%', '120px']}
      >
        {#snippet head()}
          <SortHeading columns={['Player', 'Address']} bind:order />
          <SortHeading columns={['Game', 'Role']} bind:order />
          <SortHeading columns={['Group']} bind:order />
          <SortHeading columns={['Time']} bind:order />
          <SortHeading columns={['Traffic']} bind:order />
          <th><span class="unseen">Actions</span></th>
        {/snippet}
        {#snippet cells(player, isGone)}
          <PersonCell person={player} {names} />
          <td class="tight">
            <span class="one-line">{player.game}</span>
            <span class="one-line muted small">{capitalized(player.role ?? '')}</span>
          </td>
          <td><span class="one-line" title={player.room}>{player.room ?? '–'}</span></td>
          <td><span class="one-line">{formatDuration(player.connectedMs)}</span></td>
          <td class="tight">
            <span class="one-line">{formatBytes(player.bytesIn + player.bytesOut)}</span>
            {#if player.fallingBehind}<span class="tag tinted-warning behind">Falling behind</span>{/if}
          </td>
          <ActionsCell {isGone}>
            <button class="button quiet" aria-label="Remove {player.label}" onclick={() => remove(player)}>
              Remove
            </button>
            <MoreButton name={player.label} onclick={() => (chosen = player)} />
          </ActionsCell>
        {/snippet}
        {#snippet empty()}
          {#if players.length > 0}
            <Empty icon="search" title="Nobody matches" text="Try a name, an address, a game or a group." />
          {:else}
            <Empty
              icon="player"
              title="Nobody is here yet"
              text="Everyone who joins appears here, with what they are playing."
            />
          {/if}
        {/snippet}
      </WindowedTable>
    </div>
    <Departures {names} {query} onchoose={(person) => (chosen = person)} />
  {/if}
</Page>

{#if chosen}<PlayerDialog person={chosen} {names} onclose={() => (chosen = undefined)} />{/if}

<style>
  .connected {
    --table-height: max(100vh - 220px, 260px);
  }

  .tight {
    line-height: 1.35;
  }

  .behind {
    margin-left: -7px;
    padding: 1px 7px;
    font-size: 11px;
  }
</style>
