const ROW = 22;
const LEFT = 170;
const SCALE = 125;
const LONGEST = 4;

/** An SVG with a group of bars for each row, as multiples of the row's first figure. Long bars are cut off. */
export function drawChart(rows) {
  const shapes = [];
  let y = 8;
  for (const { work, figures } of rows) {
    const [[reference, unit]] = Object.entries(figures);
    y += ROW;
    shapes.push(`<text x="12" y="${y - 6}" font-weight="bold">${work}: time relative to ${reference}</text>`);
    for (const [name, figure] of Object.entries(figures).sort((a, b) => a[1] - b[1])) {
      const ratio = figure / unit;
      const width = Math.round(Math.min(ratio, LONGEST) * SCALE);
      shapes.push(
        `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${name}</text>`,
        `<rect x="${LEFT}" y="${y + 2}" width="${width}" height="${ROW - 6}" fill="${name.startsWith("newtyped") ? "#1f6feb" : "#afb8c1"}"/>`,
        `<text x="${LEFT + width + 6}" y="${y + 14}">${ratio > LONGEST ? "… " : ""}${ratio.toFixed(2)}×</text>`,
      );
      y += ROW;
    }
    y += 10;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="750" height="${y}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
${shapes.join("\n")}
</svg>
`;
}
