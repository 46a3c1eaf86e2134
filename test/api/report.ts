// Rewrites the API report in api/. With --check, it only fails if the report is stale.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, ROOT } from './entry-points.ts';
import { extract } from './extract.ts';

const reportFolder = join(ROOT, 'api');
mkdirSync(reportFolder, { recursive: true });

for (const entry of entryPoints(ROOT)) {
  const apiReport = {
    enabled: true,
    reportFileName: entry.name,
    reportFolder,
    reportTempFolder: join(ROOT, 'out/api'),
    includeForgottenExports: true,
  };
  if (!extract(ROOT, entry, { apiReport }, { localBuild: !process.argv.includes('--check') })) {
    console.error(`api/${entry.name}.api.md is stale. Run: npm run api`);
    process.exitCode = 1;
  }
}
