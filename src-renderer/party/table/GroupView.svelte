<script lang="ts">
  import ChatView from './ChatView.svelte';
  import type { PlainGroup } from './plain-group.svelte.ts';
  import TableFrame from './TableFrame.svelte';

  let { group, onleave }: { group: PlainGroup; onleave: () => void } = $props();
</script>

<TableFrame room={group} {onleave}>
  {#snippet bar()}<h2>Chat</h2>{/snippet}
  <ChatView room={group}>
    <p class="muted">
      Another program hosts table <strong>{group.code}</strong>. You see what is said while you are here.
    </p>
  </ChatView>
</TableFrame>
