// Prints results as Markdown tables.

export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
}

export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function rounded(amount: number): string {
  return String(Number(amount.toPrecision(amount < 1 ? 2 : 3)));
}

export function timeText(milliseconds: number): string {
  if (milliseconds < 1e-3) return `${rounded(milliseconds * 1e6)} ns`;
  if (milliseconds < 1) return `${rounded(milliseconds * 1e3)} µs`;
  return milliseconds < 1e3 ? `${rounded(milliseconds)} ms` : `${rounded(milliseconds / 1e3)} s`;
}

export function ratioText(ratio: number, most: number): string {
  return ratio <= most ? rounded(ratio) : `${rounded(ratio)} MISSED`;
}

/** The cells for Checkthat's time, another's, their ratio and its target. */
export function comparedTimes([ours, theirs]: readonly number[], most: number): string[] {
  return [timeText(ours!), timeText(theirs!), ratioText(ours! / theirs!, most), String(most)];
}
