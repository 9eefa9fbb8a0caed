import { printable } from "../../report/printable";
import { doctor } from "../../setup/doctor";
import { defineCommand } from "../command";

export const doctorCommand = defineCommand({
  usage: "doctor",
  description: "Check that git will merge with offside here",
  options: (yargs) => yargs,
  async run() {
    const found = await doctor();
    process.stdout.write(found.map(({ level, message }) => `${level.padEnd(8)}${printable(message)}\n`).join(""));
    return found.some(({ level }) => level === "problem") ? 2 : 0;
  },
});
