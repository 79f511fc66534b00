import { LocateFixed } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useEffect, useId, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { Field } from '../ui/Form.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { type ConcertSearch, concertsPath, defaultDays, RADII_KM, roundPoint } from './concert-search.ts';
import { addDays, type DayRange, today, weekendFrom } from './days.ts';

function presets(day: string): [string, DayRange][] {
  return [
    ['Tonight', { from: day, to: day }],
    ['Weekend', weekendFrom(day)],
    ['30 days', defaultDays(day)],
    ['6 months', { from: day, to: addDays(day, 183) }],
  ];
}

export function ConcertSearchForm({ search }: { search: ConcertSearch }): ReactNode {
  const [draft, setDraft] = useState(search);
  const [locating, setLocating] = useState<'waiting' | 'failed'>();
  const radiusId = useId();
  useEffect(() => setDraft(search), [search]);

  const edit = (change: Partial<ConcertSearch>): void => setDraft({ ...draft, ...change });
  const show = (change: Partial<ConcertSearch>): void => {
    const next = { ...draft, town: draft.town.trim(), ...change };
    setLocating(undefined);
    setDraft(next);
    if (next.town || next.point) navigate(concertsPath(next));
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    show({});
  };
  const locate = (): void => {
    setLocating('waiting');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => show({ town: '', point: roundPoint(coords) }),
      () => setLocating('failed'),
      { maximumAge: 600_000, timeout: 20_000 },
    );
  };

  return (
    <div className="panel concert-search">
      <form onSubmit={submit}>
        <Field
          label="Town"
          placeholder={draft.point ? 'Your location' : 'Chicago, or Portland, Maine'}
          value={draft.town}
          onChange={({ target }) => edit({ town: target.value, point: undefined })}
          maxLength={100}
          autoComplete="address-level2"
          required={!draft.point}
        />
        <Field
          label="From"
          type="date"
          value={draft.from}
          onChange={({ target }) => edit({ from: target.value })}
          required
        />
        <Field
          label="To"
          type="date"
          value={draft.to}
          min={draft.from}
          onChange={({ target }) => edit({ to: target.value })}
          required
        />
        <div className="field">
          <label htmlFor={radiusId}>Within</label>
          <select
            id={radiusId}
            value={draft.radiusKm}
            onChange={({ target }) => edit({ radiusKm: Number(target.value) })}
          >
            {RADII_KM.map((radius) => (
              <option key={radius} value={radius}>
                {radius} km
              </option>
            ))}
          </select>
        </div>
        <button type="submit" className="button primary">
          Find concerts
        </button>
      </form>
      <div className="cluster">
        <button type="button" className="button small" aria-disabled={locating === 'waiting'} onClick={locate}>
          <LocateFixed />
          Use my location
        </button>
        <fieldset className="cluster presets" aria-label="Days">
          {presets(today()).map(([label, days]) => (
            <button
              key={label}
              type="button"
              className="button small quiet"
              aria-current={(days.from === draft.from && days.to === draft.to) || undefined}
              onClick={() => show(days)}
            >
              {label}
            </button>
          ))}
        </fieldset>
      </div>
      {locating === 'failed' && (
        <ProblemNote
          problem={{ kind: 'failed', message: 'Your browser did not give its location. Type a town instead.' }}
        />
      )}
    </div>
  );
}
