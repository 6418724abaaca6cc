import type { Profile } from '@schema-studio/engine';
import { type ColumnCheck, type Edit, type Field, isScalar, type Scalar, scalarText } from '@schema-studio/schema';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { applyOrToast } from '../form/try-edit.ts';
import type { Values } from '../form/use-form.ts';
import { type Axis, axisOf, boundAt, shareOf } from './axis.ts';
import { BarFilters } from './bar-filters.tsx';
import { Bars } from './bars.tsx';
import styles from './profile.module.css';

type Side = 'min' | 'max';
type Bounds = Partial<Record<Side, number>>;

interface Drag {
  /** A handle that is moved; or where a new range was begun, from 0 to 1. */
  readonly anchor: Side | number;
  readonly bounds: Bounds;
}

interface RangeProps {
  readonly field: Field;
  readonly profile: Profile;
  readonly axis: Axis;
  readonly setsCheck: boolean;
}

const comparisons: Readonly<Record<string, Side>> = {
  greater_than: 'min',
  greater_than_or_equal_to: 'min',
  less_than: 'max',
  less_than_or_equal_to: 'max',
};

/** A fraction of the width. A shorter drag is a click, and sets nothing. */
const minDragFraction = 0.015;

const shareAt = ({ clientX, currentTarget }: PointerEvent): number => {
  const { left, width } = currentTarget.getBoundingClientRect();
  return (clientX - left) / width;
};

function FilteringBars({
  profile,
  isOutside,
}: {
  readonly profile: Profile;
  isOutside?(bin: number): boolean;
}): ReactNode {
  return (
    <div data-testid="histogram" className={styles.still}>
      <Bars bins={profile.bins} isOutside={isOutside} />
      <BarFilters profile={profile} />
    </div>
  );
}

function Range({ field, profile, axis, setsCheck }: RangeProps): ReactNode {
  const [drag, setDrag] = useState<Drag>();
  const kind = profile.binsOf === 'values' ? 'in_range' : field.type === 'list' ? 'list_length' : 'str_length';
  const index = field.checks.findIndex(({ check, where }) => check === kind && where === undefined);
  const check: Values = field.checks[index] ?? {};
  const written = (side: Side): number | undefined => (isScalar(check[side]) ? axis.read(check[side]) : undefined);
  const { min, max }: Bounds = { min: written('min'), max: written('max'), ...drag?.bounds };
  const ends = { min: boundAt(axis, 0, 'min'), max: boundAt(axis, 1, 'max') };

  const commit = (bounds: Bounds): void => {
    const path = [...field.origin.path, 'checks'];
    const values = Object.entries(bounds).map(([side, size]): [string, Scalar] => [side, axis.write(size)]);
    const edits: Edit[] =
      index < 0
        ? [{ insert: path, value: { check: kind, ...Object.fromEntries(values) } }]
        : values.map(([side, value]) => ({ set: [...path, index, side], value }));
    if (values.length > 0) applyOrToast(edits);
  };
  const within = (side: Side, size: number): Bounds => ({
    [side]: side === 'min' ? Math.min(size, max ?? ends.max) : Math.max(size, min ?? ends.min),
  });
  const boundsAt = ({ anchor }: Drag, share: number): Bounds => {
    if (typeof anchor === 'string') return within(anchor, boundAt(axis, share, anchor));
    if (Math.abs(share - anchor) < minDragFraction) return {};
    const low = boundAt(axis, Math.min(anchor, share), 'min');
    return { min: low, max: Math.max(low, boundAt(axis, Math.max(anchor, share), 'max')) };
  };
  const onKeyDown = (event: KeyboardEvent, side: Side, size: number): void => {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 }[event.key];
    const stepped = steps && (Math.round(size / axis.step) + steps * (event.shiftKey ? 10 : 1)) * axis.step;
    const next = stepped ?? { Home: ends.min, End: ends.max }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    commit(within(side, profile.binsOf === 'lengths' ? Math.max(0, next) : next));
  };

  const others = (side: Side): number[] =>
    field.checks.flatMap((one: ColumnCheck) =>
      kind === 'in_range' && comparisons[one.check] === side && one.where === undefined && 'value' in one
        ? [axis.read(one.value)]
        : [],
    );
  const [floor, ceiling] = [Math.max(min ?? -Infinity, ...others('min')), Math.min(max ?? Infinity, ...others('max'))];
  const isOutside = (bin: number): boolean => {
    const [from = 0, to = 0] = axis.edges.slice(bin);
    return from > ceiling || (bin < profile.bins.length - 1 ? to <= floor : to - axis.unitSize < floor);
  };
  const shares = {
    min: min === undefined ? 0 : shareOf(axis, min),
    max: max === undefined ? 1 : shareOf(axis, max + axis.unitSize),
  };

  if (!setsCheck) return <FilteringBars profile={profile} isOutside={isOutside} />;
  return (
    <div
      data-testid="histogram"
      className={styles.plot}
      data-dragging={drag ? true : undefined}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        const side = event.target instanceof HTMLElement ? (event.target.dataset.side as Side | undefined) : undefined;
        setDrag({ anchor: side ?? shareAt(event), bounds: {} });
      }}
      onPointerMove={(event) => drag && setDrag({ ...drag, bounds: boundsAt(drag, shareAt(event)) })}
      onPointerUp={() => {
        commit(drag?.bounds ?? {});
        setDrag(undefined);
      }}
      onPointerCancel={() => setDrag(undefined)}
    >
      {(min ?? max) !== undefined && (
        <div className={styles.range} style={{ left: `${100 * shares.min}%`, right: `${100 - 100 * shares.max}%` }} />
      )}
      <Bars bins={profile.bins} isOutside={isOutside} />
      {(['min', 'max'] as const).map((side) => {
        const bound = { min, max }[side];
        const size = bound ?? ends[side];
        const text = Number.isFinite(size) ? scalarText(axis.write(size)) : '';
        return (
          <div
            key={side}
            role="slider"
            tabIndex={0}
            aria-label={side === 'min' ? 'Lower bound' : 'Upper bound'}
            aria-valuemin={Math.min(ends.min, size)}
            aria-valuemax={Math.max(ends.max, size)}
            aria-valuenow={size}
            aria-valuetext={bound === undefined ? 'none' : text}
            data-side={side}
            data-unset={bound === undefined || undefined}
            data-flipped={shares[side] > 0.5 || undefined}
            className={styles.handle}
            style={{ left: `${100 * shares[side]}%` }}
            onKeyDown={(event) => onKeyDown(event, side, size)}
          >
            {bound !== undefined && <small>{text}</small>}
          </div>
        );
      })}
    </div>
  );
}

/** Undefined where no range can be set. */
export function rangeAxisOf(field: Field, { bins, binsOf }: Profile): Axis | undefined {
  const hasLength = field.type === 'string' || field.type === 'list';
  return axisOf(bins, binsOf === 'lengths' && hasLength ? { type: 'int64' } : field);
}

/**
 * A click on a bar filters the rows. With `setsCheck`, dragging over it, or moving its two handles, sets the field's
 * range instead; for texts and lists, that of their length.
 */
export function Histogram(props: Omit<RangeProps, 'axis'>): ReactNode {
  const axis = rangeAxisOf(props.field, props.profile);
  return axis ? <Range {...props} axis={axis} /> : <FilteringBars profile={props.profile} />;
}
