/** The only keys that the simulator has issued. They open nothing else. */
export const KEYS = {
  BANDSINTOWN_APP_ID: 'sample-bandsintown-id',
  TICKETMASTER_API_KEY: 'sample-ticketmaster-key',
  OPEN_METEO_API_KEY: 'sample-open-meteo-key',
} as const;
