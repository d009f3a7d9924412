<script lang="ts">
  import { formatBytes } from '#shared/text.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import { rateOf, TrafficPlot } from './traffic-plot.ts';

  const host = useHost();
  const rates = $derived(host.traffic.map(rateOf));
  let width = $state(0);

  function plotIn(target: HTMLElement): () => void {
    const plot = new TrafficPlot(target);
    $effect(() => plot.draw(host.traffic, width));
    return () => plot.destroy();
  }
</script>

<section class="card" aria-label="Traffic">
  <div class="row apart">
    <h2>Traffic</h2>
    <span class="muted small">{formatBytes(rates.at(-1) ?? 0)}/s</span>
  </div>
  <div
    class="plot"
    role="img"
    aria-label="Traffic over the last minutes, at most {formatBytes(Math.max(0, ...rates))} a second"
    bind:clientWidth={width}
    {@attach plotIn}
  ></div>
</section>

<style>
  .plot {
    margin: 10px -8px -4px -4px;
    overflow: hidden;
  }
</style>
