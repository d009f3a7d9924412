<script lang="ts">
  import type { Names, Person } from '#shared/contract/names.ts';
  import Avatar from '../ui/Avatar.svelte';

  const { person, names }: { person: Person; names: Names } = $props();
  const name = $derived(names.of(person));
  const nickname = $derived(person.name && names.nicknameOf(person));
</script>

<td>
  <div class="row">
    <Avatar id={person.id} {name} guest={person.guest} />
    <div class="grow">
      <strong class="one-line" title={name}>{name}</strong>
      <span class="one-line muted small">{person.address}{nickname ? ` · ${nickname}` : ''}</span>
    </div>
  </div>
</td>

<style>
  .row {
    gap: 12px;
    line-height: 1.35;
  }

  @media (width < 820px) {
    .row > :global(.badge) {
      display: none;
    }
  }
</style>
