import { renderToStaticMarkup } from 'react-dom/server';
import { ChartContext } from '../cohort/charts/chart-context.ts';
import funnel from '../cohort/charts/funnel.module.css?inline';
import marks from '../cohort/charts/marks.module.css?inline';
import upset from '../cohort/charts/upset.module.css?inline';
import base from '../../design/base.css?inline';
import tokens from '../../design/tokens.css?inline';
import { ReportPage } from './report-page.tsx';
import page from './report.module.css?inline';
import type { Report } from './report.ts';

const STYLES = [tokens, base, marks, funnel, upset, page, 'body{background:var(--surface)}'];

/** The page as one file with no script, which may load nothing. React escapes all of its text. */
export function reportFile(report: Report, colour: (name: string) => string): string {
  const html = renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{report.title}</title>
        <style>{STYLES.join('\n')}</style>
      </head>
      <body>
        <ChartContext value={{ unit: report.unit, facts: report.facts, colour }}>
          <ReportPage report={report} />
        </ChartContext>
      </body>
    </html>,
  );
  return `<!doctype html>\n${html}\n`;
}

/** Letters and digits of the title, so that no title can name a folder or another kind of file. */
export function reportFileName({ title, examples }: Report): string {
  const words = title.slice(0, 60).match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['cohort'];
  return `${words.join('-')}${examples ? '-not-de-identified' : ''}.html`;
}
