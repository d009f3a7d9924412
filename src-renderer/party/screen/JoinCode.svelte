<!-- The party's QR code over its address, as wide as its place. -->
<script lang="ts">
  import QrCode from '#dashboard/home/QrCode.svelte';

  /** A longer address is broken into lines instead of shrinking further. */
  const LONGEST_LINE = 24;

  const { page, lead }: { page: string; lead: string } = $props();
  const address = $derived(page.replace(/^http:\/\/|\/$/g, ''));
</script>

<figure>
  <div><QrCode text={page} /></div>
  <figcaption>
    <span>{lead}</span>
    <strong style:--letters={Math.min(Math.max(address.length, 16), LONGEST_LINE)}>{address}</strong>
  </figcaption>
</figure>

<style>
  figure {
    container-type: inline-size;
    text-align: center;
  }

  div {
    padding: 2cqw;
    border-radius: 6cqw;
    background: #fff;
  }

  span,
  strong {
    display: block;
  }

  span {
    margin-top: 4cqw;
    font-size: max(1.1rem, 6.5cqw);
  }

  strong {
    font-size: calc(160cqw / var(--letters));
    letter-spacing: -0.02em;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
</style>
