import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

export type Row = Readonly<Record<string, string | number>>;

/** A column of the data, and how a chart names it and its values. */
export interface Field {
  readonly column: string;
  readonly label: string;
  readonly name?: (value: string | number) => string;
  readonly scale?: Plot.ScaleOptions;
}

export interface Chart {
  readonly title: string;
  /** The parameters that do not vary. */
  readonly fixed: string;
  readonly x: Field;
  readonly y: Field;
  /** One colour and one symbol for each value. */
  readonly series: Field;
  /** One panel for each value. */
  readonly across?: Field;
  readonly down?: Field;
  /** In place of a line and dots for each series. `at` holds the channels above. */
  readonly marks?: (at: Record<'x' | 'y' | 'stroke' | 'symbol', string>) => Plot.Markish[];
}

// Okabe and Ito's colours, which stay apart under colour blindness.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7'];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond'] as const;
const [WIDTH, PANEL_HEIGHT, HEADER, LEFT] = [860, 240, 78, 72];

export function svgOf(chart: Chart, rows: readonly Row[]): string {
  const { x, y, series, across, down } = chart;
  const valuesOf = ({ column }: Field) => [...new Set(rows.map((row) => row[column]!))];
  const panels = (field: Field) => ({
    label: null,
    domain: valuesOf(field),
    tickFormat: field.name ?? String,
    padding: 0.12,
  });
  const axis = { grid: true, labelAnchor: 'center', labelArrow: 'none' } as const;
  const at = {
    x: x.column,
    y: y.column,
    ...(across && { fx: across.column }),
    ...(down && { fy: down.column }),
    stroke: series.column,
    symbol: series.column,
  };
  const looks = {
    color: { type: 'categorical', domain: valuesOf(series), range: COLOURS },
    symbol: { domain: valuesOf(series), range: SYMBOLS },
  } as const;
  const height = 90 + PANEL_HEIGHT * (down ? valuesOf(down).length : 1);

  const body = draw({
    ...looks,
    height,
    marginLeft: LEFT,
    marginTop: 30,
    marginBottom: 44,
    marginRight: down ? 80 : 20,
    x: { ...axis, label: x.label, inset: 8, zero: true, ticks: 6, labelOffset: 38, ...x.scale },
    y: {
      ...axis,
      label: y.label,
      nice: true,
      zero: true,
      insetTop: 6,
      labelOffset: LEFT - 6,
      ...y.scale,
    },
    ...(across && { fx: { ...panels(across), axis: 'top' } }),
    ...(down && { fy: { ...panels(down), axis: 'right' } }),
    marks: [
      Plot.frame({ stroke: '#bbb' }),
      ...(chart.marks?.(at) ?? [Plot.line(rows, at), Plot.dot(rows, { ...at, r: 3 })]),
    ],
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEADER + height}" viewBox="0 0 ${WIDTH} ${HEADER + height}" color="#222" role="img">`,
    `<title>${chart.title}</title><rect width="100%" height="100%" fill="#fff"/>`,
    header(chart, valuesOf(series), looks),
    `<g transform="translate(0,${HEADER})">${body}</g></svg>\n`,
  ].join('\n');
}

/** Plot makes titles and legends in HTML, which a file of SVG cannot hold. So they are marks. */
function header({ title, fixed, series }: Chart, values: Row[string][], looks: Plot.PlotOptions) {
  const names = values.map(series.name ?? String);
  const widthOf = (text: string) => 7 * text.length + 12;
  const keys = values.map((value, i) => ({
    value,
    name: names[i],
    x: names
      .slice(0, i)
      .reduce((x, name) => x + widthOf(name) + 24, LEFT + widthOf(series.label) + 8),
  }));
  const text = (content: string, y: number, more: Plot.TextOptions = {}) =>
    Plot.text([[LEFT, y]], { text: () => content, textAnchor: 'start', ...more });
  return draw({
    ...looks,
    height: HEADER,
    x: { type: 'identity', axis: null },
    y: { type: 'identity', axis: null },
    marks: [
      text(title, 18, { fontSize: 17, fontWeight: 600 }),
      text(fixed, 41),
      text(`${series.label}:`, 66),
      Plot.dot(keys, {
        x: 'x',
        y: () => 66,
        stroke: 'value',
        symbol: 'value',
        r: 4,
        strokeWidth: 2,
      }),
      Plot.text(keys, { x: 'x', y: () => 66, text: 'name', textAnchor: 'start', dx: 10 }),
    ],
  });
}

// The project has no DOM types, so this names the little of the DOM that it uses.
interface Element {
  readonly outerHTML: string;
  setAttribute(name: string, value: string): void;
  querySelector(selector: string): { remove(): void } | null;
}

function draw(options: Plot.PlotOptions): string {
  const { document } = parseHTML('<html></html>') as unknown as { document: never };
  const svg = Plot.plot({ ...options, width: WIDTH, document }) as unknown as Element;
  // Its style sheet is for a web page, and would shrink one SVG inside another.
  svg.querySelector('style')?.remove();
  svg.setAttribute('font-size', '13');
  return svg.outerHTML.replace(/(?<=[ ,("A-Z-]\d+\.\d)\d{2,}/g, '');
}
