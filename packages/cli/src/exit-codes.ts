export const EXIT = { fine: 0, found: 1, badInput: 2, unknown: 3 } as const;
