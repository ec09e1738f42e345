const SAVING_TIME_MS = 60_000;

/** Hands a file, or the address of one, to the browser's downloads. */
export function saveFile(content: Blob | string, name: string): void {
  const link = document.createElement('a');
  link.href = typeof content === 'string' ? content : URL.createObjectURL(content);
  link.download = name;
  link.click();
  if (content instanceof Blob) setTimeout(() => URL.revokeObjectURL(link.href), SAVING_TIME_MS);
}
