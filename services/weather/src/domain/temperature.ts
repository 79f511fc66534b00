import type { TemperatureUnit } from '../generated/resolvers.ts';

export function celsiusOf(fahrenheit: number): number {
  return (fahrenheit - 32) / 1.8;
}

/** Rounds once, after converting, so neither scale inherits the other's rounding. */
export function wholeDegrees(celsius: number | null, unit: TemperatureUnit): number | null {
  return celsius === null ? null : Math.round(unit === 'C' ? celsius : celsius * 1.8 + 32);
}
