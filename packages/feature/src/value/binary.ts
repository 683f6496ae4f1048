/** Bytes as they are, or from Base64 text. */
export function toBinary(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (typeof value !== "string") return undefined;
  try {
    const text = atob(value);
    // Many words decode by chance; real Base64 encodes back to itself.
    if (btoa(text) !== value.replace(/\s/g, "")) return undefined;
    return Uint8Array.from(text, (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

const CHUNK = 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += CHUNK) text += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  return btoa(text);
}
