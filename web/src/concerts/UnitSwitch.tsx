import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { stored } from '../browser/stored.ts';

/** The weather's fragment asks for both, under these aliases, so that switching costs no request. */
const UNITS = ['C', 'F'] as const;
type Unit = (typeof UNITS)[number];

const chosenUnit = makeVar<Unit>(
  UNITS.find((unit) => unit === stored.get('unit')) ?? (navigator.language === 'en-US' ? 'F' : 'C'),
);

export function useUnit(): Unit {
  return useReactiveVar(chosenUnit);
}

export function UnitSwitch(): ReactNode {
  const unit = useUnit();
  return (
    <fieldset className="unit-switch" aria-label="Temperature unit">
      {UNITS.map((each) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === unit}
          onClick={() => stored.set('unit', chosenUnit(each))}
        >
          °{each}
        </button>
      ))}
    </fieldset>
  );
}
