import { runProcess } from '@backline/service';
import { settings } from './config.ts';
import { startRegistry } from './registry.ts';

await runProcess({ name: 'registry', settings, isOutsideGraph: true, start: startRegistry });
