// Finds out whether the `express` command is installed and has a language server.

const { execFile } = require('node:child_process');
const { homedir } = require('node:os');
const { promisify } = require('node:util');

/** How long the command may take to print its help, in milliseconds. */
const HELP_TIMEOUT = 10_000;

/**
 * Returns the program that the setting `express.path` names. A leading `~` is the home folder,
 * and an empty setting means `express`.
 * @param {string} setting
 * @returns {string}
 */
function programOf(setting) {
  return setting.trim().replace(/^~(?=[/\\])/, homedir) || 'express';
}

/**
 * Returns a message for the user if `program` cannot serve as the language server, or else `undefined`.
 *
 * This asks for the program's help before anything runs `express lsp`. The web framework Express
 * also has a command named `express`, which would create a project in a new folder `lsp`.
 * @param {string} program
 * @returns {Promise<string | undefined>}
 */
async function problemWith(program) {
  const advice = 'or put the full path of the EXPRESS compiler in the setting "express.path".';
  const noServer = `"${program}" has no language server. Install a newer express, ${advice}`;
  try {
    const help = await promisify(execFile)(program, ['lsp', '--help'], { timeout: HELP_TIMEOUT });
    return /Usage: \S+ lsp\b/.test(help.stdout) ? undefined : noServer;
  } catch (error) {
    // `code` is a number if the program ran and failed, and a name such as ENOENT if it did not start.
    const { code } = /** @type {{ code?: number | string }} */ (error);
    if (typeof code === 'number') {
      return noServer;
    }
    const reason = code === 'ENOENT' ? 'was not found' : `could not be run (${code ?? 'it did not answer'})`;
    return `The command "${program}" ${reason}, so only syntax colours work. Install express, ${advice}`;
  }
}

module.exports = { problemWith, programOf };
