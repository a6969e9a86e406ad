// Tests what the user is told when the `express` command is missing, too old, or another program.

const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { after, test } = require('node:test');
const { problemWith, programOf } = require('../src/command');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'express-'));
after(() => fs.rmSync(folder, { recursive: true }));

/**
 * Writes a shell script that stands in for `express`, and returns its path.
 * @param {string} name
 * @param {string} body
 */
function script(name, body, mode = 0o755) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode });
  return file;
}

test('a command with a language server is accepted', async () => {
  assert.equal(await problemWith(script('good', 'echo "Usage: express lsp"')), undefined);
});

test('a missing command is named, with the setting that mends it', async () => {
  assert.match(`${await problemWith(path.join(folder, 'gone'))}`, /gone" was not found.*"express\.path"/);
});

test('a file that is not executable is reported with the cause', async () => {
  assert.match(`${await problemWith(script('text', '', 0o644))}`, /could not be run \(EACCES\)/);
});

test('an older express, or another program of that name, is refused', async () => {
  for (const program of [script('old', 'exit 2'), script('web', 'echo "Usage: express [options] [dir]"')]) {
    assert.match(`${await problemWith(program)}`, /has no language server/);
  }
});

test('the setting may be empty, or start with the home folder', () => {
  assert.equal(programOf(' '), 'express');
  assert.equal(programOf('~/bin/express'), `${os.homedir()}/bin/express`);
});
