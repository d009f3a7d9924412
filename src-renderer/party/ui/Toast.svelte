<script lang="ts">
  import Icon from './Icon.svelte';
  import { ICONS } from './icons.ts';

  let { text, onclose }: { text: string; onclose?: () => void } = $props();
</script>

<aside aria-label="Notice">
  <p role="alert">{text}</p>
  {#if onclose}<button class="round" aria-label="Close" onclick={onclose}>
      <Icon path={ICONS.close} />
    </button>{/if}
</aside>

<style>
  aside {
    position: fixed;
    inset: auto 12px max(12px, env(safe-area-inset-bottom));
    display: flex;
    align-items: center;
    max-width: 440px;
    margin: auto;
    border-radius: 16px;
    background: var(--text);
    box-shadow: 0 8px 30px #0006;
    color: var(--page);
    font-size: 0.9rem;
  }
  p {
    flex: 1;
    padding: 12px 16px;
  }
</style>
