const time = '([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,6})?';
const leapYear = '\\d\\d(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00';
const monthAndDay = '(0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31';

/** The formats `time` and `date-time` require an offset, so the types that have none are patterns. */
export const localPatterns = {
  time: `^${time}$`,
  timestamp: `^(\\d{4}-(${monthAndDay})|(${leapYear})-02-29)T${time}$`,
} as const;

/** The keywords that only annotate. They are kept as metadata. */
export const annotations = ['examples', 'deprecated', 'readOnly', 'writeOnly', '$comment'];
