/** A failure whose message names the cause and is fit to show to the user as it is. */
export class OffsideError extends Error {
  override name = "OffsideError";
}

/** A file is past a configured limit on size, nesting or time. */
export class LimitError extends OffsideError {
  override name = "LimitError";
}

export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
