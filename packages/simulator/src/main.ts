import { runProcess, setting } from '@backline/service';
import { startSimulator } from './simulator.ts';

await runProcess({
  name: 'simulator',
  settings: {
    SAMPLE_DATA_ORIGIN: setting.url().optional(),
    SIMULATOR_DELAY_MS: setting.integer(0, 600_000).default(0),
    SIMULATOR_GENERATED_ARTISTS: setting.integer(0, 20_000).default(0),
    SIMULATOR_ENFORCE_LIMITS: setting.flag().default(false),
  },
  async start({ settings, logger, onClose }) {
    const simulator = await startSimulator({
      host: settings.HOST,
      firstPort: settings.PORT,
      mediaOrigin: settings.SAMPLE_DATA_ORIGIN,
      delayMs: settings.SIMULATOR_DELAY_MS,
      generatedArtists: settings.SIMULATOR_GENERATED_ARTISTS,
      enforceLimits: settings.SIMULATOR_ENFORCE_LIMITS,
    });
    onClose(simulator.close);
    logger.info({ event: 'simulating', settings: simulator.environment }, 'Serving sample data');
    return simulator.mediaOrigin;
  },
});
