export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)];
}

/** The times of some tools, which take turns so that all meet the same load. */
export class Times {
  byTool = new Map();

  add(tool, { ms }) {
    this.byTool.set(tool, [...(this.byTool.get(tool) ?? []), ms]);
  }

  print(title) {
    const node = this.byTool.get("node");
    if (!node) return;
    const row = (name, ...cells) => console.log(name.padEnd(32) + cells.map((cell) => cell.padStart(9)).join(""));
    row(`${title}, ${node.length} runs`, "median", "× node", "mean", "99th", "slowest");
    for (const [tool, all] of this.byTool) {
      const [median, mean] = [percentile(all, 0.5), all.reduce((sum, ms) => sum + ms) / all.length];
      const rest = [mean, percentile(all, 0.99), percentile(all, 1)].map((ms) => ms.toFixed(0));
      row(`  ${tool}`, median.toFixed(0), (median / percentile(node, 0.5)).toFixed(2), ...rest);
    }
  }
}
