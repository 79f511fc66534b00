import { runProcess } from '@backline/service';
import { settings } from './config.ts';
import { startGateway } from './gateway.ts';

await runProcess({ name: 'gateway', settings, start: startGateway });
