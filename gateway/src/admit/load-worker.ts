import { loadSupergraph } from '../apollo/load.ts';
import { serve } from './thread.ts';

serve(async (sdl: string) => ({ ...(await loadSupergraph(sdl)).supergraph, schema: undefined }));
