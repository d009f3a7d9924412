<script lang="ts">
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';

  const { icon, title, text }: { icon: IconName; title: string; text: string } = $props();
</script>

<div class="empty">
  <span class="badge tinted-accent"><Icon name={icon} size={24} /></span>
  <strong>{title}</strong>
  <p class="muted">{text}</p>
</div>

<style>
  .empty {
    --size: 52px;
    display: grid;
    justify-items: center;
    gap: 2px;
    padding: 24px 0;
    text-align: center;
  }

  strong {
    margin-top: 10px;
    font-size: 15px;
  }

  p {
    max-width: 380px;
    text-wrap: balance;
  }
</style>
