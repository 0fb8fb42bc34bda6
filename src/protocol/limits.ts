export const MAX_IDS_PER_MESSAGE = 1000;
