// The extension's entry point. It starts `express lsp`, and starts it again when one of the extension's settings changes.

const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { problemWith, programOf } = require('./command');

/**
 * The connection to the server. It is `undefined` while no server has been started.
 * @type {LanguageClient | undefined}
 */
let client;

/** Settles when the latest restart is over. Each restart waits for it, so two servers never run at once. */
let lastRestart = Promise.resolve();

/**
 * Called by VS Code when the first schema or model is opened.
 * @param {vscode.ExtensionContext} context
 */
function activate(context) {
  const log = vscode.window.createOutputChannel('EXPRESS', { log: true });
  const restart = () => {
    lastRestart = lastRestart.then(stop).then(() => start(log)).catch((error) => log.error(error));
    return lastRestart;
  };
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand('express.restartServer', restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('express')) {
        restart();
      }
    }),
  );
  return restart();
}

/**
 * Starts the server, or tells the user why it cannot be started.
 * @param {vscode.LogOutputChannel} log
 */
async function start(log) {
  const settings = vscode.workspace.getConfiguration('express');
  const program = programOf(settings.get('path', ''));
  const problem = await problemWith(program);
  if (problem) {
    log.error(problem);
    // Do not wait for the user's answer, because the next restart would have to wait too.
    void offerSetting(problem);
    return;
  }
  const documentSelector = ['express', 'part21'].map((language) => ({ language, scheme: 'file' }));
  const server = { command: program, args: ['lsp'] };
  const initializationOptions = {
    maxFindings: settings.get('maxFindings'),
    maxValidatedMegabytes: settings.get('maxValidatedMegabytes'),
  };
  client = new LanguageClient('express', 'EXPRESS', server, { documentSelector, initializationOptions, outputChannel: log });
  await client.start();
}

/**
 * Shows `problem` as an error, with a button that opens the setting `express.path`.
 * @param {string} problem
 */
async function offerSetting(problem) {
  if (await vscode.window.showErrorMessage(problem, 'Open the setting')) {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'express.path');
  }
}

/** Stops the server, if it is running. */
async function stop() {
  const previous = client;
  client = undefined;
  if (previous?.isRunning()) {
    await previous.dispose();
  }
}

module.exports = { activate, deactivate: stop };
