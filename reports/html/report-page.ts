import type { BuiltReport } from '../build-report.js';
import { html } from './markup.js';

export async function reportPage({ report }: BuiltReport): Promise<string> {
  const rows = report.requirements.map(
    ({ id, title, result, failures }) =>
      html`<tr><td>${id}</td><td>${title}</td><td>${result}</td><td>${failures[0]?.actual}</td></tr>`,
  );
  return html`<!doctype html><html lang="${report.language}"><meta charset="utf-8"><title>${report.suite.name}</title>
    <h1>${report.product.product} ${report.product.version}: ${report.verdict}</h1><table>${rows}</table></html>`
    .source;
}
