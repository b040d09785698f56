// Writes dist/dashboard.schema.json.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dashboardSchema } from './json-schema-dashboard.js';
import { inProject } from './lib/paths.js';

mkdirSync(inProject('dist'), { recursive: true });
writeFileSync(inProject('dist/dashboard.schema.json'), `${JSON.stringify(dashboardSchema())}\n`);
