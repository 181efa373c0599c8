/** Lets a report gather the charts that a notebook cell draws, as Jupyter does with figures. */
export const chartViewer: { made?: (chart: { _toHtml(): string }) => void } = {};
