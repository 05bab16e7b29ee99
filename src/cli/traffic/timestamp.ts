// Times as the original tools write them: by Boost.Date_Time, in the C locale.
// @ts-types="@types/strftime"
import strftime from "strftime";

/** Their time has no zone, so these give nothing. Two of them take the blank before them along. */
const ZONES = / %[zZ](?!P)|%ZP|%[zZqQ]/;
/** `%E` and `%O` ask for a locale's other forms, and the C locale has none. */
const CONVERSION = new RegExp(`(${ZONES.source})|%(?:[EO](?=[a-zA-Z]))?(.)`, "gs");

function isoWeek(date: Date): { week: string; year: string } {
  const day = new Temporal.PlainDate(date.getFullYear(), date.getMonth() + 1, date.getDate());
  return { week: `${day.weekOfYear}`.padStart(2, "0"), year: `${day.yearOfWeek}` };
}

/** What differs from the library's strftime, in its terms. */
const OWN: Record<string, (date: Date, fraction: string) => string> = {
  c: () => "%a %b %e %H:%M:%S %Y",
  f: (_, fraction) => fraction,
  F: (_, fraction) => Number(fraction) > 0 ? `.${fraction}` : "",
  g: (date) => isoWeek(date).year.slice(-2),
  G: (date) => isoWeek(date).year,
  s: (_, fraction) => `%S.${fraction}`,
  V: (date) => isoWeek(date).week,
  X: () => "%H:%M:%S",
};

/** Writes a time, given in milliseconds since 1970: as seconds, or in the local zone by a format. */
export function formatTimestamp(time: number, format: string | undefined): string {
  const microseconds = Math.round(time * 1000);
  const fraction = String(microseconds % 1e6).padStart(6, "0");
  const seconds = Math.floor(microseconds / 1e6);
  if (!format) return `${seconds}.${fraction}`;
  const date = new Date(seconds * 1000);
  const plain = format.replace(
    CONVERSION,
    (_, zone: string | undefined, code: string) =>
      zone ? "" : OWN[code]?.(date, fraction) ?? `%${code}`,
  );
  return strftime(plain, date);
}
