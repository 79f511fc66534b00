import { type Api, type ApiResponse, json } from '../http/api.ts';
import { RateWindow } from '../http/rate-window.ts';

const MOST_IN_FLIGHT = 5;

export function refusal(reason: string, status = 400): ApiResponse {
  return json({ error: true, reason }, status);
}

const tooManyAtOnce = (): ApiResponse => refusal('Too many concurrent requests', 429);
const overLimit = (period: string): ApiResponse =>
  refusal(`${period} API request limit exceeded. Try again later.`, 429);

/** What Open-Meteo's hosts share. Each place in a request counts as a call. */
export function openMeteoLimits(): Omit<Api, 'answer'> {
  const windows = Object.entries({
    Minutely: new RateWindow(600, 60_000),
    Hourly: new RateWindow(5000, 3_600_000),
    Daily: new RateWindow(10_000, 86_400_000),
  });
  return {
    refusals: {
      429: tooManyAtOnce,
      quota: () => overLimit('Daily'),
      503: () => refusal('The service is overloaded', 503),
    },
    throttle({ query }, callsInFlight) {
      if (callsInFlight > MOST_IN_FLIGHT) return tooManyAtOnce();
      const places = query.latitude?.split(',').length ?? 1;
      const [period] = windows.find(([, window]) => !window.admits(places)) ?? [];
      return period ? overLimit(period) : undefined;
    },
  };
}
