import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { TrafficSample } from '#shared/contract/snapshot.ts';
import { formatBytes } from '#shared/text.ts';

const HEIGHT = 160;
const MINUTE = 60;
const FONT = `11px ${getComputedStyle(document.documentElement).fontFamily}`;

export function rateOf({ bytesInPerSecond, bytesOutPerSecond }: TrafficSample): number {
  return bytesInPerSecond + bytesOutPerSecond;
}

/** Bytes a second, over the seconds before the latest sample. */
export class TrafficPlot {
  readonly #plot: uPlot;

  constructor(target: HTMLElement) {
    // Asked at every drawing, so that the chart follows a change between light and dark.
    const colour = (name: string) => (): string => getComputedStyle(target).getPropertyValue(name);
    const axis = { stroke: colour('--muted'), font: FONT, ticks: { show: false } };
    const options: uPlot.Options = {
      width: target.clientWidth,
      height: HEIGHT,
      padding: [10, 12, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: (_, oldest) => [Math.min(oldest, -MINUTE), 0] },
        y: { range: (_, __, most) => [0, 2 ** Math.ceil(Math.log2(Math.max(most, 1024)))] },
      },
      axes: [
        {
          ...axis,
          size: 24,
          grid: { show: false },
          incrs: [MINUTE, 2 * MINUTE],
          space: 44,
          values: labelTimes,
        },
        {
          ...axis,
          size: 60,
          grid: { stroke: colour('--line'), width: 1 },
          splits: (_, __, ___, top) => [0, top / 2, top],
          values: (_, rates) => rates.map((rate) => `${formatBytes(rate)}/s`),
        },
      ],
      series: [{}, { stroke: colour('--accent-text'), fill: '#6d4aff24', width: 2, points: { show: false } }],
    };
    this.#plot = new uPlot(options, [[], []], target);
  }

  draw(samples: readonly TrafficSample[], width: number): void {
    const now = samples.at(-1)?.time ?? 0;
    if (width > 0 && width !== this.#plot.width) this.#plot.setSize({ width, height: HEIGHT });
    this.#plot.setData([samples.map(({ time }) => (time - now) / 1000), samples.map(rateOf)]);
  }

  destroy(): void {
    this.#plot.destroy();
  }
}

function labelTimes(_: uPlot, seconds: number[]): string[] {
  return seconds.map((second) => (second === 0 ? 'now' : `${-second / MINUTE} min`));
}
