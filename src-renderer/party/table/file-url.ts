const PICTURE = /^image\/(png|jpeg|gif|webp|avif)$/;

export function isPicture(type: string): boolean {
  return PICTURE.test(type);
}

/** Only a picture keeps its type: HTML or SVG opened from this URL would run as part of the page. */
export function urlFor(parts: Blob[], type: string): string {
  return URL.createObjectURL(new Blob(parts, { type: isPicture(type) ? type : 'application/octet-stream' }));
}
