<script lang="ts">
  import type { MemberView, RoomView } from '#shared/contract/rooms.ts';
  import { formatNumber } from '#shared/text.ts';
  import { closeRoom, removeMember } from '../groups/room-actions.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import { questions } from '../ui/questions.svelte.ts';
  import SceneView from './SceneView.svelte';

  const MOST_MEMBERS = 8;

  const { service, room }: { service: string; room: RoomView } = $props();
  const host = useHost();
  const { title, state: progress, tags = [], members, scene } = $derived(room);

  // It asks, because a scoreboard may change its order under the pointer.
  async function remove(member: MemberView): Promise<void> {
    const question = { title: `Remove ${member.name}?`, text: `They leave ${title} now.`, action: 'Remove' };
    const from = room;
    if (await questions.confirm(question)) await removeMember(host, service, from, member);
  }
</script>

<article aria-label={title}>
  {#if scene}<div class="scene"><SceneView {scene} label="Live view of {title}" /></div>{/if}
  <div class="about">
    <div class="row heading">
      <div class="grow">
        <h3>{title}</h3>
        {#if progress}<p class="muted small">{progress}</p>{/if}
      </div>
      <button class="button quiet" aria-label="Close {title}" onclick={() => closeRoom(host, service, room)}>
        Close
      </button>
    </div>
    {#if tags.length > 0}
      <ul class="row tags">
        {#each tags as tag, index (index)}<li class="tag one-line">{tag}</li>{/each}
      </ul>
    {/if}
    <ul>
      {#each members.slice(0, MOST_MEMBERS) as member, index (index)}
        <li class="member">
          <span class="swatch" style:background="var(--tone-{member.tone ?? 'muted'})"></span>
          <div class="grow">
            <span class="one-line">{member.name}</span>
            {#if member.detail}<span class="one-line muted small">{member.detail}</span>{/if}
          </div>
          {#if member.score !== undefined}<strong>{formatNumber(member.score)}</strong>{/if}
          {#if member.userId !== undefined}
            <button
              class="button quiet"
              aria-label="Remove {member.name}"
              title="Remove"
              onclick={() => remove(member)}
            >
              <Icon name="cross" size={14} />
            </button>
          {/if}
        </li>
      {/each}
    </ul>
    {#if members.length > MOST_MEMBERS}
      <a class="small" href="#/players">and {formatNumber(members.length - MOST_MEMBERS)} more</a>
    {/if}
  </div>
</article>

<style>
  article {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: start;
    gap: 12px 20px;
    padding: 14px;
    border: 1px solid var(--line);
    border-radius: 12px;
  }

  .scene {
    flex: 3 1 260px;
    min-width: 0;
  }

  .about {
    flex: 2 1 180px;
    min-width: 0;
  }

  .heading {
    margin-bottom: 6px;
  }

  .tags {
    gap: 4px;
    margin-bottom: 8px;
  }

  .tag {
    max-width: 100%;
  }

  .member {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 32px;
    padding: 3px 0;
    font-variant-numeric: tabular-nums;
    line-height: 1.3;
  }

  .member .button {
    color: var(--muted);
  }

  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
