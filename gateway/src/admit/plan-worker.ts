import { parentPort, workerData } from 'node:worker_threads';
import { Planner } from '../apollo/planner.ts';

const planner = new Planner(workerData);
parentPort?.on('message', (operation: string) => parentPort?.postMessage(planner.plan(operation)));
parentPort?.postMessage('ready');
