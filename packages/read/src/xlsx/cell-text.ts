import { type CellObject, SSF } from '@e965/xlsx';
import { KindIndex } from '../shape-counter.ts';
import { dateText, durationText, timestampText, timeText } from '../stored/temporal-text.ts';
import { exactNumberMark } from './unpack-workbook.ts';

export interface SheetCell {
  readonly text: string;
  readonly kindIndex: KindIndex;
  /** For a date: the timestamp of its midnight, used in a column where other cells have a time. */
  readonly atMidnight?: string;
}

type Format = 'number' | 'padded' | 'date' | 'time' | 'duration';

const errors: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
  43: '#GETTING_DATA',
};

const millisecondsInDay = 86_400_000;
const lastSerial = 2_958_465;

/** Makes the function that formats one workbook's cells. It returns undefined for an empty cell. */
export function cellFormatter(from1904: boolean): (cell: CellObject | undefined) => SheetCell | undefined {
  const formats = new Map<string, Format>();
  return (cell) => {
    if (cell?.t === 'e') return { text: errors[Number(cell.v)] ?? cell.w ?? '#VALUE!', kindIndex: KindIndex.string };
    const value = cell?.t === 'z' ? undefined : cell?.v;
    if (value === undefined || value === '') return undefined;
    if (typeof value === 'boolean') return { text: String(value), kindIndex: KindIndex.boolean };
    if (typeof value !== 'number') {
      const text = String(value);
      return text.startsWith(exactNumberMark)
        ? { text: text.slice(exactNumberMark.length), kindIndex: KindIndex.number }
        : { text, kindIndex: KindIndex.string };
    }
    const code = String(cell?.z ?? 'General');
    const format = formats.get(code) ?? formatOf(code);
    formats.set(code, format);
    if (format === 'padded' && Number.isInteger(value) && value >= 0)
      return { text: SSF.format(code, value), kindIndex: KindIndex.string };
    const isTemporal = format !== 'number' && format !== 'padded' && Math.abs(value) <= lastSerial + 1;
    return (
      (isTemporal && temporalCell(value, format, from1904)) || { text: numberText(value), kindIndex: KindIndex.number }
    );
  };
}

function formatOf(code: string): Format {
  if (/^0(\\?[- ]|0)*0$/.test(code)) return 'padded';
  if (!SSF.is_date(code)) return 'number';
  if (/\[(h+|m+|s+)\]/i.test(code)) return 'duration';
  const letters = code.replaceAll(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  return /[hs]/i.test(letters) && !/[yd]/i.test(letters) ? 'time' : 'date';
}

/** Excel keeps times to the millisecond, as a fraction of a day. */
function temporalCell(serial: number, format: Format, from1904: boolean): SheetCell | undefined {
  const ticks = Math.round(serial * millisecondsInDay);
  const kindIndex = KindIndex.temporal;
  const isWithinDay = ticks >= 0 && ticks < millisecondsInDay;
  if (format === 'time' && isWithinDay) return { text: timeText(BigInt(ticks), 3), kindIndex };
  if (format === 'duration' || (format === 'time' && serial < 366))
    return { text: durationText(BigInt(ticks), 3), kindIndex };
  // The 1900 system counts a 29 February 1900, which did not exist. Libraries write earlier dates as negative numbers.
  if (!from1904 && Math.floor(serial) === 60) return { text: '1900-02-29', kindIndex };
  const epoch = from1904 ? 24_107 : 25_569 - (serial >= 1 && serial < 60 ? 1 : 0);
  const epochMilliseconds = ticks - epoch * millisecondsInDay;
  const text = timestampText(BigInt(epochMilliseconds), 3);
  return epochMilliseconds % millisecondsInDay === 0
    ? { text: dateText(epochMilliseconds / millisecondsInDay), kindIndex, atMidnight: text }
    : { text, kindIndex };
}

/** Excel shows 15 digits. Where those end in zeros, what follows is the noise of binary arithmetic; else all stay. */
function numberText(value: number): string {
  const full = String(value);
  if (full.length < 16 || Number.isInteger(value)) return full;
  const shown = Number(value.toPrecision(15));
  return shown === Number(value.toPrecision(12)) ? String(shown) : full;
}
