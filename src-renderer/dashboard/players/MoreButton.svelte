<script lang="ts">
  import Icon from '../ui/Icon.svelte';

  const { name, onclick }: { name: string; onclick: () => void } = $props();
</script>

<button class="button quiet" aria-label="More about {name}" title="Nickname, ban and details" {onclick}>
  <Icon name="more" />
</button>
