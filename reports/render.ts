import type { BuiltReport } from './build-report.js';
import { reportPage } from './html/report-page.js';
import { junitXml } from './junit.js';
import { jsonText } from './out-folder.js';

export const RENDERINGS = ['json', 'html', 'junit'] as const;
export type Renderings = Record<(typeof RENDERINGS)[number], string>;

/** The renderings that need no other program. */
export async function render(built: BuiltReport): Promise<Renderings> {
  const { report } = built;
  return { json: jsonText(report), html: await reportPage(built), junit: junitXml(report) };
}
