/** The page works on LF text without a byte order mark, so that its offsets are the editor's. */
export function toEditorText(stored: string): string {
  return stored.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** The editor's text with the line endings of the file that it replaces. */
export function toStoredText(text: string, stored: string): string {
  if (text === toEditorText(stored)) return stored;
  return stored.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}
