import { LimitError } from "./errors";

export interface Limits {
  /** The largest version of a file that is parsed, in bytes. */
  readonly maxFileBytes: number;
  /** The deepest syntax tree that is built. */
  readonly maxDepth: number;
  /** How long one file may take, in seconds. */
  readonly timeoutSeconds: number;
  /** How much the process may grow during the work on one file, in bytes. */
  readonly maxMemoryBytes?: number;
}

export const DEFAULT_LIMITS: Required<Limits> = {
  maxFileBytes: 4 * 1024 * 1024,
  maxDepth: 1000,
  timeoutSeconds: 30,
  maxMemoryBytes: 1024 ** 3,
};

/** Asking the system for the memory in use costs as much as reading some dozens of nodes. */
const NODES_BETWEEN_CHECKS = 5000;

/** The limits as they apply to the work on one file. The clock starts on construction. */
export class Budget {
  /** Is told the size of each file on which work begins. */
  static onFile: ((bytes: number) => void) | undefined;

  private readonly deadline: number;
  private readonly memoryAtStart = process.memoryUsage.rss();
  private nodes = 0;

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
    Budget.onFile?.(bytes);
    if (bytes <= this.limits.maxFileBytes) return;
    throw new LimitError(`it is larger than ${this.limits.maxFileBytes} bytes (limits.maxFileBytes)`);
  }

  private checkMemory(): void {
    const { maxMemoryBytes = DEFAULT_LIMITS.maxMemoryBytes } = this.limits;
    if (process.memoryUsage.rss() - this.memoryAtStart <= maxMemoryBytes) return;
    throw new LimitError(`it needs more than ${maxMemoryBytes} bytes of memory (limits.maxMemoryBytes)`);
  }

  /** Is called for each branch of a tree that is built, which is where the memory goes. */
  checkDepth(depth: number): void {
    if (++this.nodes % NODES_BETWEEN_CHECKS === 0) this.checkMemory();
    if (depth <= this.limits.maxDepth) return;
    throw new LimitError(`it nests deeper than ${this.limits.maxDepth} levels (limits.maxDepth)`);
  }
}
