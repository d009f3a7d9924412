const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'medium' });
const GRAPHEMES = new Intl.Segmenter();

export function formatTime(time: number): string {
  return TIME.format(time);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function initialOf(name: string): string {
  return GRAPHEMES.segment(name.trim()).containing(0)?.segment.toUpperCase() ?? '';
}
