<script lang="ts">
  import { wifiCode, type Wifi } from '#shared/contract/wifi.ts';
  import QrCode from '#dashboard/home/QrCode.svelte';

  const { wifi, isNarrow = false }: { wifi: Wifi; isNarrow?: boolean } = $props();
</script>

<section aria-label="Wi-Fi" class:narrow={isNarrow}>
  <div class="code"><QrCode text={wifiCode(wifi)} /></div>
  <div class="words" class:long={wifi.name.length + wifi.password.length > 36}>
    <h2>First, the Wi-Fi</h2>
    <strong>{wifi.name}</strong>
    {#if !isNarrow}<p>{wifi.password || 'No password'}</p>{/if}
  </div>
</section>

<style>
  /* The code is on the far side, so that a camera does not take it for the party's. */
  section {
    display: flex;
    flex-direction: row-reverse;
    align-items: center;
    gap: 0.6rem;
    padding: 0.75rem 0.75rem 0.75rem 1.25rem;
    border-radius: 1.5rem;
    background: var(--glass);
    container-type: inline-size;
  }

  .code {
    flex: none;
    width: 9rem;
    padding: 0.2rem;
    border-radius: 0.9rem;
    background: #fff;
  }

  .words {
    flex: 1;
    min-width: 0;
    font-size: clamp(1.25rem, 4.5cqw, 1.9rem);
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  .long {
    font-size: clamp(1rem, 3.2cqw, 1.4rem);
  }

  h2 {
    margin-bottom: 0.3em;
    color: var(--accent-text);
    font-size: 0.9em;
  }

  strong,
  p {
    white-space: pre-wrap;
  }

  p {
    color: var(--muted);
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.9em;
  }

  .narrow {
    flex-direction: column;
    padding: 0.75rem;
    border-radius: 1.25rem;
    text-align: center;

    .words {
      width: 100%;
      font-size: 1.2rem;
    }

    strong {
      display: block;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: pre;
    }
  }
</style>
