// The C dialect's exit codes that more than one family uses. Each is its own name.

/** Success. */
export const NE_NOERROR = 'NE_NOERROR';
/** There is not enough memory. */
export const NE_ALLOC_FAIL = 'NE_ALLOC_FAIL';
/** An argument has a value that it may not have. */
export const NE_BAD_PARAM = 'NE_BAD_PARAM';
/** An integer argument is out of range. */
export const NE_INT = 'NE_INT';
/** Two integer arguments do not agree. */
export const NE_INT_2 = 'NE_INT_2';
/** Three integer arguments do not agree. */
export const NE_INT_3 = 'NE_INT_3';
/** A real argument is out of range. */
export const NE_REAL = 'NE_REAL';
/** Two real arguments do not agree. */
export const NE_REAL_2 = 'NE_REAL_2';
/** The routine failed in a way that has no other code. */
export const NE_INTERNAL_ERROR = 'NE_INTERNAL_ERROR';
/** A file cannot be opened for reading. */
export const NE_NOT_READ_FILE = 'NE_NOT_READ_FILE';
/** A file cannot be opened for writing. */
export const NE_NOT_WRITE_FILE = 'NE_NOT_WRITE_FILE';
/** A file cannot be opened for appending. */
export const NE_NOT_APPEND_FILE = 'NE_NOT_APPEND_FILE';
