const MAX_NAME_LENGTH = 120;

/** The header that saves an answer as a file, under a name made harmless (RFC 6266). */
export function contentDisposition(fileName: string): string {
  const safe = fileName.replace(/[\p{Cc}\p{Cs}\p{Bidi_C}<>:"/\\|?*]/gu, '_').replace(/^[. ]+/, '');
  const extension = /\.\w{1,10}$/.exec(safe)?.[0] ?? '';
  const stem = Array.from(safe.slice(0, safe.length - extension.length));
  const name = (stem.slice(0, MAX_NAME_LENGTH).join('') || 'download') + extension;
  const ascii = name.replace(/[^ -~]|[%;]/gu, '_');
  const encoded = encodeURIComponent(name).replace(
    /['()]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`;
}
