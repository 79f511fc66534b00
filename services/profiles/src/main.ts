import { runService } from '@backline/service/subgraph';
import { service } from './service.ts';

await runService(service);
