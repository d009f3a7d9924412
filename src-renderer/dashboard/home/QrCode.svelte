<script lang="ts">
  import { encode } from 'uqr';

  const { text }: { text: string } = $props();
  const { size, data } = $derived(encode(text, { ecc: 'M', border: 3 }));
  const path = $derived(
    data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
  );
</script>

<svg viewBox="0 0 {size} {size}" role="img" aria-label="QR code for {text}"><path d={path} /></svg>

<style>
  /* Dark on light in both themes, which is what cameras expect. */
  svg {
    display: block;
    border-radius: 14px;
    background: #ffffff;
    fill: #1b1830;
    shape-rendering: crispEdges;
    forced-color-adjust: none;
  }
</style>
