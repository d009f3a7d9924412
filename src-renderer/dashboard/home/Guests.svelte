<script lang="ts">
  import { namesIn, whereaboutsOf } from '#shared/contract/names.ts';
  import { formatNumber, plural } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import { watch } from '../link/watch.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Empty from '../ui/Empty.svelte';
  import Icon from '../ui/Icon.svelte';

  const MOST_SHOWN = 8;
  /** A bigger crowd is counted by game: a few names are not worth listing thousands every second. */
  const MOST_NAMED = 200;

  const host = useHost();
  const count = $derived(host.overview.users);
  const names = $derived(namesIn(host.settings));
  /** The latest to have come, with those who are away after them. */
  const shown = $derived.by(() => {
    const people = host.users?.filter(({ guest }) => !guest?.isScreen) ?? [];
    const here = people.filter(({ guest }) => !guest?.isAway).slice(-MOST_SHOWN);
    return [...here, ...people.filter(({ guest }) => guest?.isAway)].slice(0, MOST_SHOWN);
  });
  watch(() => ({ users: count <= MOST_NAMED }));
</script>

<section class="card" aria-label="Who is here">
  <div class="row apart">
    <h2>Who is here</h2>
    {#if count > 0}<a class="small" href="#/players">See all {formatNumber(count)}</a>{/if}
  </div>
  {#if count === 0 && shown.length === 0}
    <Empty icon="group" title="Nobody yet" text="Friends appear here as they join." />
  {:else if count > MOST_NAMED}
    <ul>
      {#each host.overview.services.filter(({ users }) => users > 0) as { id, users } (id)}
        <li>
          <span class="badge tinted-accent"><Icon name="group" size={16} /></span>
          <p><strong>{host.titleOf(id)}</strong><br />{plural(users, 'player')}</p>
        </li>
      {/each}
    </ul>
  {:else}
    <ul>
      {#each shown as user (user.id)}
        {@const whereabouts = whereaboutsOf(user)}
        <li>
          <Avatar id={user.id} name={names.of(user)} guest={user.guest} />
          <p class="person">
            <bdi class="one-line">{names.of(user)}</bdi>
            {#if whereabouts}<span class="one-line muted small">· {whereabouts}</span>{/if}
          </p>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px 12px;
    margin-top: 14px;
  }

  li {
    display: flex;
    align-items: center;
    gap: 10px;
  }

  .person {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 4px;
    min-width: 0;
    line-height: 1.25;
  }
</style>
