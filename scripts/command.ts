/** A fault that the person can mend. Its message says how, so it is shown without a stack trace. */
export class CommandError extends Error {}

export async function runCommand(main: () => Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof CommandError ? error.message : error);
    process.exit(1);
  }
}
