/**
 * The most that the files of one game may weigh when added from the dashboard.
 * It stands apart from the commands, so that the page can know it without loading their schema.
 */
export const LARGEST_GAME_BYTES = 48 * 1024 * 1024;
