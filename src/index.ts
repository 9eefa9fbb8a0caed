export type { FileOptions } from "./api/language";
export { merge, type MergeOptions } from "./api/merge";
export type { MergeResult, MergeStatus, Note, Skip } from "./api/merge-result";
export { type Config, DEFAULT_CONFIG, type Trust } from "./config/config";
export { loadConfig, parseConfig } from "./config/load";
export { LimitError, OffsideError } from "./errors";
export type { Limits } from "./limits";
export type { Finding, LineRange, Severity } from "./verify/finding";
