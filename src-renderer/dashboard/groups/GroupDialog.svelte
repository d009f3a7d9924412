<script lang="ts">
  import type { MemberView, RoomView } from '#shared/contract/rooms.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import ActionsCell from '../ui/ActionsCell.svelte';
  import Avatar from '../ui/Avatar.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { questions } from '../ui/questions.svelte.ts';
  import WindowedTable from '../ui/WindowedTable.svelte';
  import { removeMember } from './room-actions.ts';

  interface Props {
    code: string;
    /** Undefined once it has closed. */
    group: RoomView | undefined;
    onclose: () => void;
  }

  const { code, group, onclose }: Props = $props();
  const host = useHost();
  const members = $derived(group?.members.map((member) => ({ ...member, id: member.userId ?? 0 })) ?? []);

  async function remove(member: MemberView): Promise<void> {
    const question = {
      title: `Remove ${member.name}?`,
      text: 'A group closes when its host leaves.',
      action: 'Remove and close',
    };
    if (member.detail === 'Host' && !(await questions.confirm(question))) return;
    if (group) await removeMember(host, 'urp', group, member);
  }
</script>

<Dialog title="Group {code}" {onclose}>
  {#if group?.tags?.length}
    <ul class="row" aria-label="Rules">
      {#each group.tags as tag (tag)}<li class="tag">{tag}</li>{/each}
    </ul>
  {/if}
  <div class="members">
    <WindowedTable label="Members" items={members} widths={['auto', '96px']}>
      {#snippet head()}
        <th>Member</th>
        <th><span class="unseen">Actions</span></th>
      {/snippet}
      {#snippet cells(member, isGone)}
        <td>
          <div class="row">
            <Avatar id={member.id} name={member.name} />
            <strong class="one-line">{member.name}</strong>
            {#if member.detail}<span class="tag tinted-accent">{member.detail}</span>{/if}
          </div>
        </td>
        <ActionsCell {isGone}>
          <button
            class="button quiet"
            aria-label="Remove {member.name} from the group"
            onclick={() => remove(member)}
          >
            Remove
          </button>
        </ActionsCell>
      {/snippet}
      {#snippet empty()}<p class="muted">This group has closed.</p>{/snippet}
    </WindowedTable>
  </div>
  <p class="muted small">A member whom you remove stays connected to the party.</p>
</Dialog>

<style>
  .members {
    --table-height: 50vh;
    --table-width: 0;
  }
</style>
