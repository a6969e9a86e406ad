-- Starts `express lsp` for EXPRESS schemas and Part 21 models. Needs Neovim 0.11 or later.
vim.filetype.add({
  extension = {
    exp = 'express', EXP = 'express',
    ifc = 'part21', IFC = 'part21', stp = 'part21', STP = 'part21', step = 'part21', STEP = 'part21',
  },
})
vim.lsp.config('express', {
  cmd = { 'express', 'lsp' },
  filetypes = { 'express', 'part21' },
  root_markers = { 'express.toml', '.git' },
  on_attach = function(_, buffer) vim.lsp.inlay_hint.enable(true, { bufnr = buffer }) end,
})
vim.lsp.enable('express')
