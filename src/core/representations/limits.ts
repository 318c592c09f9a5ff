/** The largest degree of a representation whose matrices are built. */
export const MOST_MATRIX_DEGREE = 2000;

/** The most boxes in all the partitions of a block that is listed. */
export const MOST_BOXES_IN_BLOCK = 1e7;

/** The most bits in a coefficient of a product of classes, where it is found modulo primes that have roots of unity. */
export const MOST_BITS_BY_PRIMES = 2 ** 13;

/** The highest degree of a character polynomial, where X_k has degree k. One of degree 40 may have 215,308 terms. */
export const MOST_POLYNOMIAL_DEGREE = 40;

/** The most parts in all the labels of a product of classes at large n. */
export const MOST_PARTS_IN_CLASSES = 2e7;
