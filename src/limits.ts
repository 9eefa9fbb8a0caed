import { LimitError } from "./errors";

export interface Limits {
  /** The largest version of a file that is parsed, in bytes. */
  readonly maxFileBytes: number;
  /** The deepest syntax tree that is built. */
  readonly maxDepth: number;
  /** How long one file may take, in seconds. */
  readonly timeoutSeconds: number;
}

export const DEFAULT_LIMITS: Limits = { maxFileBytes: 4 * 1024 * 1024, maxDepth: 1000, timeoutSeconds: 30 };

/** The limits as they apply to the work on one file. The clock starts on construction. */
export class Budget {
  private readonly deadline: number;

  constructor(readonly limits: Limits = DEFAULT_LIMITS) {
    this.deadline = Date.now() + limits.timeoutSeconds * 1000;
  }

  get remainingMs(): number {
    return this.deadline - Date.now();
  }

  checkTime(): void {
    if (this.remainingMs > 0) return;
    throw new LimitError(`it took more than ${this.limits.timeoutSeconds} s (limits.timeoutSeconds)`);
  }

  checkSize(bytes: number): void {
    if (bytes <= this.limits.maxFileBytes) return;
    throw new LimitError(`it is larger than ${this.limits.maxFileBytes} bytes (limits.maxFileBytes)`);
  }

  checkDepth(depth: number): void {
    if (depth <= this.limits.maxDepth) return;
    throw new LimitError(`it nests deeper than ${this.limits.maxDepth} levels (limits.maxDepth)`);
  }
}
