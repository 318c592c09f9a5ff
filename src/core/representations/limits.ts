/** The largest degree of a representation whose matrices are built. */
export const MOST_MATRIX_DEGREE = 2000;

/** The most boxes in all the partitions of a block that is listed. */
export const MOST_BOXES_IN_BLOCK = 1e7;
