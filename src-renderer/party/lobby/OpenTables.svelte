<script lang="ts">
  import { BUILT_IN, tableLink, type ListedTable, type Lobby } from '#shared/contract/lobby.ts';
  import { plural } from '#shared/text.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import { linkToGroup, pastimeOf } from './pastimes.ts';
  import Picture from './Picture.svelte';

  let { lobby }: { lobby: Lobby } = $props();

  const tables = $derived(lobby.tables.filter(isOffered));

  /** A plain group needs a page that can join it, and is not shown beside the table that it came from. */
  function isOffered(table: ListedTable): boolean {
    const { isKept, game, hostId } = table;
    if (isKept) return true;
    if (lobby.tables.some((kept) => kept.isKept && kept.hostId === hostId && kept.game === game))
      return false;
    return game === BUILT_IN.chat || linkToGroup(table, lobby) !== undefined;
  }
</script>

{#if tables.length > 0}
  <section class="stack">
    <h2>Open tables</h2>
    <ul>
      {#each tables as table (table.gid)}
        {@const { gid, game, host, players, isFull, isKept, hasPin } = table}
        {@const pastime = pastimeOf(game, lobby)}
        <li>
          <a href={(isKept ? undefined : linkToGroup(table, lobby)) ?? tableLink(gid)}>
            <span class="picture"><Picture {pastime} /></span>
            <span class="words">
              <strong><bdi>{host}</bdi>’s table</strong>
              <span class="muted">
                <bdi>{pastime.title}</bdi> · {isFull ? 'Full' : plural(players, 'player')}
              </span>
            </span>
            {#if hasPin}<Icon path={ICONS.lock} size={18} /><span class="unseen">Has a PIN</span>{/if}
            <Icon path={ICONS.right} size={18} />
          </a>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 300px), 1fr));
    gap: 10px;
  }
  a {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 10px;
    border-radius: 18px;
    background: var(--card);
    box-shadow: var(--shadow);
    color: var(--accent-text);
  }
  .picture {
    flex: none;
    width: 72px;
    margin-right: 8px;
    overflow: hidden;
    border-radius: 10px;
  }
  .words {
    display: grid;
    flex: 1;
    color: var(--text);
    overflow-wrap: anywhere;
  }
</style>
