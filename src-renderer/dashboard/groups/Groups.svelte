<script lang="ts">
  import type { RoomView } from '#shared/contract/rooms.ts';
  import { formatNumber, plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import { watch } from '../link/watch.svelte.ts';
  import ActionsCell from '../ui/ActionsCell.svelte';
  import Avatar from '../ui/Avatar.svelte';
  import Empty from '../ui/Empty.svelte';
  import Page from '../ui/Page.svelte';
  import { search } from '../ui/search.ts';
  import SearchBox from '../ui/SearchBox.svelte';
  import WindowedTable from '../ui/WindowedTable.svelte';
  import GroupDialog from './GroupDialog.svelte';
  import { closeRoom } from './room-actions.ts';

  const MOST_FACES = 3;

  const host = useHost();
  watch(() => ({ rooms: ['urp'] }));

  let query = $state('');
  let chosenId: string | undefined = $state();
  const groups = $derived(host.roomListOf('urp')?.rooms);
  const found = $derived(
    search(groups ?? [], query, ({ title, tags = [], members }) => [
      title,
      ...tags,
      ...members.map(({ name }) => name),
    ]),
  );

  const hostOf = ({ members }: RoomView): string =>
    members.find(({ detail }) => detail === 'Host')?.name ?? '';
  const rulesOf = ({ tags = [] }: RoomView): string => tags.join(' · ') || 'Open to anyone with the code';
</script>

<Page
  title="Groups"
  summary={host.isHosting ? `${plural(groups?.length ?? 0, 'group')} on the relay` : 'You are not hosting'}
>
  {#snippet tools()}<SearchBox label="Search groups" bind:value={query} />{/snippet}
  {#if groups}
    <WindowedTable label="Groups" items={found} view={query} widths={['92px', '18%', '15%', 'auto', '152px']}>
      {#snippet head()}
        <th>Code</th>
        <th>Host</th>
        <th>Members</th>
        <th>Rules</th>
        <th><span class="unseen">Actions</span></th>
      {/snippet}
      {#snippet cells(group, isGone)}
        <td><strong class="one-line" title={group.id}>{group.id}</strong></td>
        <td><span class="one-line">{hostOf(group)}</span></td>
        <td>
          <div class="row">
            <span class="faces">
              {#each group.members.slice(0, MOST_FACES) as { userId = 0, name } (userId)}
                <Avatar id={userId} {name} />
              {/each}
            </span>
            {formatNumber(group.members.length)}
          </div>
        </td>
        <td><span class="two-lines muted small" title={rulesOf(group)}>{rulesOf(group)}</span></td>
        <ActionsCell {isGone} goneWord="Closed">
          <button
            class="button quiet"
            aria-label="Members of {group.title}"
            onclick={() => (chosenId = group.id)}
          >
            Members
          </button>
          <button
            class="button quiet"
            aria-label="Close {group.title}"
            onclick={() => closeRoom(host, 'urp', group)}
          >
            Close
          </button>
        </ActionsCell>
      {/snippet}
      {#snippet empty()}
        {#if groups.length > 0}
          <Empty icon="search" title="No group matches" text="Try a code, or the name of a member." />
        {:else}
          <Empty
            icon="group"
            title="No groups yet"
            text="When a player starts a table or a group, it appears here with its code and its members."
          />
        {/if}
      {/snippet}
    </WindowedTable>
  {/if}
</Page>

{#if chosenId !== undefined}
  <GroupDialog
    code={chosenId}
    group={groups?.find(({ id }) => id === chosenId)}
    onclose={() => (chosenId = undefined)}
  />
{/if}

<style>
  .faces {
    --size: 28px;
    display: flex;
  }

  .faces > :global(*) {
    box-shadow: 0 0 0 2px var(--surface);
  }

  .faces > :global(* + *) {
    margin-left: -5px;
  }

  @media (width < 1080px) {
    .faces {
      display: none;
    }
  }
</style>
