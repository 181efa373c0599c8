// Ported from rolling-quantile.ipynb by flintframe.
import { ps } from 'flintframe';
import { cellResult, float, len, print } from 'flintframe/python';

// ---- Cell 1 ----
// # Rolling quantile
// A rolling median ignores the spike in a meter's readings, where a rolling mean is dragged up by it.

// ---- Cell 2 ----
const readings = ps.Series([4.2, 3.9, 4.4, float(19), 4.1, 4.6, float(5), 4.8], { name: 'kwh' });
cellResult(readings.rolling(3).quantile(0.5));

// ---- Cell 3 ----
// Spark picks one of the window's values and never interpolates. `min_periods` lets the first rows have an answer too.

// ---- Cell 4 ----
const meter = readings.to_frame();
meter.setitem('median', meter.getitem('kwh').rolling(3, { min_periods: 1 }).quantile(0.5));
meter.setitem('mean', meter.getitem('kwh').rolling(3, { min_periods: 1 }).mean().round(2));
cellResult(meter);

// ---- Cell 5 ----
// A reading is suspect if it is more than twice the median around it.
const suspect = meter.getitem(meter.getitem('kwh').gt(meter.getitem('median').mul(2)));
print(`${len(suspect)} of ${len(meter)} readings look wrong`);
