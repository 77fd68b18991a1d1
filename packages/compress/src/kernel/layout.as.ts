// Sizes and addresses, set for each thread by `bindKernel`. layout.ts says what each one holds.
export let rows: i32;
export let columns: i32;
export let stride: i32;
export let capacity: i32;
export let mostNew: i32;

export let bits: usize;
export let freeRows: usize;
export let rowStarts: usize;
export let stagedCounts: usize;
export let entries: usize;
export let margins: usize;
export let columnStarts: usize;
export let columnEntries: usize;
export let integers: usize;
export let panels: usize;
export let scales: usize;
export let blocks: usize;
export let blockScales: usize;

export let masks: usize;
export let list: usize;
export let listMargins: usize;
export let square: usize;
