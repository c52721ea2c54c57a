import { addBusinessDays } from "date-fns/addBusinessDays";
import { differenceInHours } from "date-fns/differenceInHours";
import { eachWeekOfInterval } from "date-fns/eachWeekOfInterval";
import { endOfQuarter } from "date-fns/endOfQuarter";
import { format } from "date-fns/format";
import { formatDistanceStrict } from "date-fns/formatDistanceStrict";
import { getWeek } from "date-fns/getWeek";
import { parseISO } from "date-fns/parseISO";
import { setDefaultOptions } from "date-fns/setDefaultOptions";

const ordered = parseISO("2023-11-09T16:45:00");
const due = addBusinessDays(ordered, 12);
console.log(format(due, "PPPP 'at' p"), formatDistanceStrict(ordered, due), getWeek(due));
setDefaultOptions({ firstWeekContainsDate: 4 });
console.log(getWeek(due), differenceInHours(due, ordered));
console.log(eachWeekOfInterval({ start: ordered, end: endOfQuarter(due) }).length);
