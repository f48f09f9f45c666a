const DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

/** Excel's day number for a moment in UTC. Right from March 1900 on, as Excel counts a 29 February 1900. */
export function dateToSerial(date: Date): number {
  return date.getTime() / DAY + SERIAL_OF_1970;
}

export function serialToDate(serial: number): Date {
  return new Date(Math.round((serial - SERIAL_OF_1970) * DAY));
}
