import type { Argv, ArgumentsCamelCase, CommandModule } from "yargs";

export interface Command<Options> {
  /** In yargs' notation, such as `check <paths..>`. */
  readonly usage: string;
  readonly description: string;
  readonly options: (yargs: Argv) => Argv<Options>;
  /** Gives the exit status. What it throws is reported as an error, with status 2. */
  readonly run: (args: ArgumentsCamelCase<Options>) => Promise<number> | number;
}

/** A command with its arguments. It is thrown, as yargs would lay out the whole help text after a handler returns. */
export class Chosen {
  constructor(readonly run: () => Promise<number> | number) {}
}

export function defineCommand<Options>({ usage, description, options, run }: Command<Options>): CommandModule {
  return {
    command: usage,
    describe: description,
    builder: options as (yargs: Argv) => Argv,
    handler: (args) => {
      throw new Chosen(() => run(args as ArgumentsCamelCase<Options>));
    },
  };
}

/** The positional `paths` of a command, with those that follow `--`. */
export function pathsOf(args: { readonly paths?: string[] | undefined; readonly "--"?: unknown }): string[] {
  return [...(args.paths ?? []), ...((args["--"] ?? []) as string[])];
}
