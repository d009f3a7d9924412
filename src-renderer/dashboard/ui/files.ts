export function saveFile(name: string, text: string): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  link.click();
  // The download may wait for the operator to choose a place.
  setTimeout(() => URL.revokeObjectURL(link.href), 10 * 60_000);
}

export function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).split(';base64,')[1] ?? '');
    reader.onerror = () => reject(new Error(`“${file.name}” could not be read: choose it again.`));
    reader.readAsDataURL(file);
  });
}

/** No settings file or certificate comes near this: a larger file was picked by mistake. */
export const LARGEST_TEXT_FILE_BYTES = 4 * 1024 * 1024;
