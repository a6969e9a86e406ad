-- Drives `express lsp` from a real Neovim, which has loaded editors/neovim/express.lua.
--
-- The script writes a schema and a model into the current folder. It calls the functions that Neovim's
-- own keys call, and then looks at what a user would see: the buffer, the cursor and the hover window.

--- How long to wait for the server before a step fails, in milliseconds.
local TIMEOUT = 60000

-- The remark before `bor` is not ASCII, so a server that counts columns wrongly marks the wrong text.
local SCHEMA = [[
SCHEMA plumbing;

ENTITY pipe; -- A tube that carries water.
  bore : REAL;
  wall : REAL;
WHERE
  thin_wall : (* Ø 🚰 *) wall < bor / 2;
END_ENTITY;

ENTITY joint;
  inlet : pipe;
WHERE
  wide :     inlet.bore>10;
END_ENTITY;

END_SCHEMA;
]]

-- The door's width breaks the rule of IfcPositiveLengthMeasure.
local MODEL = [[
ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('door.ifc','2026-01-01T00:00:00',(''),(''),'','','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCGROUP('0Example00000000000001',$,'Fire doors',$,$);
#2=IFCDOOR('0Example00000000000002',$,'T\X\FCr',$,$,$,$,$,2.1,-0.9,.DOOR.,$,$);
#3=IFCRELASSIGNSTOGROUP('0Example00000000000003',$,$,$,(#2),$,#1);
ENDSEC;
END-ISO-10303-21;
]]

local function buffer_text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, true), '\n')
end

local function contains(text, part)
  return text:find(part, 1, true) ~= nil
end

--- Waits until `is_true` returns true, and prints the step's name. If that takes too long, the script
--- fails and shows the state of the editor.
local function expect(step, is_true)
  if not vim.wait(TIMEOUT, is_true, 20) then
    local state = { cursor = vim.api.nvim_win_get_cursor(0), diagnostics = vim.diagnostic.get(0) }
    local buffers = vim.tbl_map(buffer_text, vim.api.nvim_list_bufs())
    error(('FAILED %s\n%s\n%s'):format(step, vim.inspect(state), table.concat(buffers, '\n---\n')), 0)
  end
  io.stdout:write('ok ', step, '\n')
end

--- Writes a file, opens it, and waits until the server is attached to it.
local function open(name, text)
  vim.fn.writefile(vim.split(text, '\n', { trimempty = true }), name)
  vim.cmd.edit(name)
  expect(name .. ' gets the server', function() return #vim.lsp.get_clients({ bufnr = 0 }) == 1 end)
end

--- Moves the cursor to the first occurrence of `text`, or `offset` bytes after its start.
local function move_to(text, offset)
  local row, column = unpack(vim.fn.searchpos('\\V\\C' .. vim.fn.escape(text, '\\'), 'cnw'))
  assert(row > 0, text .. ' is not in the buffer')
  vim.api.nvim_win_set_cursor(0, { row, column - 1 + (offset or 0) })
end

--- Replaces the text `old` with `new`, without saving the file.
local function replace(old, new)
  move_to(old)
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  vim.api.nvim_buf_set_text(0, row - 1, column, row - 1, column + #old, { new })
end

--- Returns whether there is a diagnostic that underlines exactly `marked`, and whose message has `words`.
local function has_diagnostic(marked, words)
  return vim.iter(vim.diagnostic.get(0)):any(function(it)
    local text = vim.api.nvim_buf_get_text(0, it.lnum, it.col, it.end_lnum, it.end_col, {})
    return text[1] == marked and contains(it.message, words)
  end)
end

--- Opens the hover window at the cursor, expects it to show `words`, and closes it.
local function expect_hover(step, words)
  vim.lsp.buf.hover()
  local window
  expect(step, function()
    window = vim.b.lsp_floating_preview
    return window ~= nil
      and vim.api.nvim_win_is_valid(window)
      and contains(buffer_text(vim.api.nvim_win_get_buf(window)), words)
  end)
  vim.api.nvim_win_close(window, true)
end

--- Goes to the definition of the name at the cursor, and expects the text there to start with `start`.
local function expect_definition(step, start)
  vim.lsp.buf.definition()
  expect(step, function() return vim.startswith(vim.fn.getline('.'):sub(vim.fn.col('.')), start) end)
end

--- Returns the labels of the completions at the cursor. Neovim opens its completion menu only in Insert
--- mode, which a script cannot wait in, so this sends the menu's request itself.
local function completions()
  local client = vim.lsp.get_clients({ bufnr = 0 })[1]
  local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
  local result = assert(client:request_sync('textDocument/completion', position, TIMEOUT, 0)).result or {}
  return vim.tbl_map(function(it) return it.label end, result.items or result)
end

--- Returns the inlay hint that stands before the cursor, or an empty string if there is none.
local function hint_at_cursor()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  for _, it in ipairs(vim.lsp.inlay_hint.get({ bufnr = 0 })) do
    local hint = it.inlay_hint
    if hint.position.line == row - 1 and hint.position.character == column then
      return type(hint.label) == 'string' and hint.label or hint.label[1].value
    end
  end
  return ''
end

local function check_schema()
  open('plumbing.exp', SCHEMA)
  expect('a misspelt name is underlined', function() return has_diagnostic('bor', '`bor`') end)
  replace('bor /', 'bore /')
  expect('an unsaved edit clears the diagnostic', function() return #vim.diagnostic.get(0) == 0 end)

  move_to(': pipe', 2)
  expect_hover('hover shows the description of an entity', 'A tube that carries water')
  expect_definition('definition leads to the entity', 'pipe; -- A tube')

  replace('inlet.bore>', 'inlet.>')
  move_to('inlet.>', #'inlet.')
  local labels = completions()
  expect('completion after a dot offers the attributes, despite the syntax error', function()
    return vim.list_contains(labels, 'bore') and vim.list_contains(labels, 'wall')
  end)
  replace('inlet.>', 'inlet.bore>')

  local renamed = buffer_text():gsub('bore', 'diameter')
  move_to('bore : REAL')
  vim.lsp.buf.rename('diameter')
  expect('rename changes every use, and nothing else', function() return buffer_text() == renamed end)

  vim.cmd('silent write')
  vim.lsp.buf.format({ timeout_ms = TIMEOUT })
  assert(vim.system({ 'express', 'fmt', 'plumbing.exp' }):wait().code == 0, '`express fmt` failed')
  local formatted = table.concat(vim.fn.readfile('plumbing.exp'), '\n')
  expect('formatting gives the same text as `express fmt`', function()
    return buffer_text() == formatted and formatted ~= renamed
  end)
  vim.cmd('silent write!')
end

local function check_model()
  open('door.ifc', MODEL)
  expect('a broken rule is underlined at its value', function()
    return has_diagnostic('-0.9', 'IfcPositiveLengthMeasure')
  end)

  move_to('2.1,')
  expect('an inlay hint names the attribute', function() return contains(hint_at_cursor(), 'OverallHeight') end)
  expect_hover('hover shows the attribute of a value', 'OverallHeight')
  move_to("'T\\X", 1)
  expect_hover('hover decodes a string', 'Tür')
  move_to('(#2)', 1)
  expect_definition('definition leads to the record', '#2=IFCDOOR')

  replace('-0.9', '0.9')
  expect('an unsaved edit clears the finding', function() return #vim.diagnostic.get(0) == 0 end)
end

check_schema()
check_model()
