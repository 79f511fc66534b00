#!/usr/bin/env node
import { runBackline } from './launch.js';

process.exitCode = await runBackline(process.argv.slice(2));
