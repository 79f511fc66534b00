/** `open-meteo` and `URL` make `OPEN_METEO_URL`. */
export function settingName(owner: string, suffix: string): string {
  return `${owner.toUpperCase().replaceAll('-', '_')}_${suffix}`;
}
