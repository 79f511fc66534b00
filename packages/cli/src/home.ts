import { fileURLToPath } from 'node:url';

/** Backline's own folder: the checkout, or the installed package, which has the same layout. */
export const HOME = fileURLToPath(new URL('../../..', import.meta.url));
