<script lang="ts">
  let { onclick }: { onclick: () => void } = $props();

  const TRAILS = [
    { colour: '#3de0ff', path: 'M-10 62C50 62 60 18 110 20s52 50 100 40 30-34 62-36', x: 272, y: 24 },
    { colour: '#ff5fa2', path: 'M340 50c-40 0-50 28-84 32s-14 40 16 38', x: 272, y: 120 },
    { colour: '#ffd93d', path: 'M170-10c-4 24 8 38 34 36', x: 204, y: 26 },
  ];
</script>

<li>
  <button {onclick}>
    <svg viewBox="0 0 328 160" preserveAspectRatio="xMaxYMin slice" aria-hidden="true">
      {#each TRAILS as { colour, path, x, y } (colour)}
        <g color={colour}><path d={path} pathLength="100" /><circle cx={x} cy={y} r="4.5" /></g>
      {/each}
    </svg>
    <strong>Light Trails</strong>
    <span>Two thumbs, no brakes.<br />2 to 8 players, or you against bots.</span>
  </button>
</li>

<style>
  button {
    position: relative;
    display: grid;
    align-content: end;
    gap: 2px;
    width: 100%;
    aspect-ratio: 328 / 160;
    padding: 14px 16px;
    overflow: hidden;
    border-radius: 20px;
    background: linear-gradient(135deg, #150f33, #33208a);
    color: #fff;
    text-align: left;
  }
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  g {
    filter: drop-shadow(0 0 5px currentColor);
    stroke: currentColor;
    stroke-linecap: round;
  }
  path {
    fill: none;
    stroke-width: 4;
    stroke-dasharray: 58 7 100;
  }
  circle {
    fill: #fff;
    stroke-width: 2;
  }
  strong {
    position: relative;
    font-size: 1.5rem;
    font-weight: 800;
    letter-spacing: -0.02em;
  }
  span {
    position: relative;
    color: #d5ccff;
    font-size: 0.8125rem;
  }
</style>
