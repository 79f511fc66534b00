import { LocateFixed } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react';
import { Field } from '../ui/Form.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Select } from '../ui/Select.tsx';
import { type ConcertSearch, defaultDays, type Point, RADII_KM, roundPoint } from './concert-search.ts';
import { addDays, type DayRange, today, weekendFrom } from './days.ts';
import { describePoint, isLocated, markLocated } from './own-place.ts';

const PRESETS: [string, (today: string) => DayRange][] = [
  ['Tonight', (day) => ({ from: day, to: day })],
  ['Weekend', weekendFrom],
  ['30 days', defaultDays],
  ['6 months', (day) => ({ from: day, to: addDays(day, 183) })],
];

function placeholderFor(point: Point | undefined): string {
  if (!point) return 'Chicago, or Portland, Maine';
  return isLocated(point) ? 'Your location' : describePoint(point);
}

const isSameRange = (a: DayRange, b: DayRange): boolean => a.from === b.from && a.to === b.to;

export function ConcertSearchForm({
  search,
  onSearch,
}: {
  search: ConcertSearch;
  onSearch(search: ConcertSearch): void;
}): ReactNode {
  const [draft, setDraft] = useState(search);
  const [locating, setLocating] = useState<'waiting' | 'failed'>();
  useEffect(() => setDraft(search), [search]);

  const edit = (change: Partial<ConcertSearch>): void => setDraft({ ...draft, ...change });
  const show = (change: Partial<ConcertSearch>): void => {
    const next = { ...draft, town: draft.town.trim(), ...change };
    setLocating(undefined);
    setDraft(next);
    if (next.town || next.point) onSearch(next);
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    show({});
  };
  const locate = (): void => {
    setLocating('waiting');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        const point = roundPoint(coords);
        markLocated(point);
        show({ town: '', point });
      },
      () => setLocating('failed'),
      { maximumAge: 600_000, timeout: 20_000 },
    );
  };

  return (
    <div className="panel concert-search">
      <form onSubmit={submit}>
        <Field
          label="Town"
          placeholder={placeholderFor(draft.point)}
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
        <Select
          label="Within"
          value={draft.radiusKm}
          options={RADII_KM.map((radius) => [radius, `${radius} km`])}
          onChange={(radius) => edit({ radiusKm: Number(radius) })}
        />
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
          {PRESETS.map(([label, daysFrom]) => (
            <button
              key={label}
              type="button"
              className="button small quiet"
              aria-current={isSameRange(daysFrom(today()), draft) || undefined}
              onClick={() => show(daysFrom(today()))}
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
