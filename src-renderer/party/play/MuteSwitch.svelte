<script lang="ts">
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import { sounds } from './sounds.svelte.ts';
</script>

<svelte:window onpointerup={() => sounds.unlock()} onkeydown={() => sounds.unlock()} />

<button class="round" aria-label="Mute" aria-pressed={sounds.isMuted} onclick={() => sounds.toggle()}>
  <Icon path={sounds.isMuted ? ICONS.muted : ICONS.sound} />
</button>
