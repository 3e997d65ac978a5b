-- What a user does in Neovim, with a spec that has one misspelt key. It prints what it sees.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'no ' .. what)
end

local function steps()
  await('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  local word = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  io.stdout:write(found.code or found.user_data.lsp.code, ' at ', word, '\n')

  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
  vim.lsp.buf.code_action()
  await('fix', function() return #vim.diagnostic.get(0) == 0 end)

  local use = vim.fn.search('mtu,')
  vim.lsp.buf.definition()
  await('jump', function() return vim.fn.line('.') ~= use end)
  io.stdout:write('jumped to ', vim.trim(vim.fn.getline('.')), '\n')

  vim.lsp.buf.rename('size')
  await('rename', function() return vim.fn.search('size,', 'n') > 0 end)
  vim.cmd('write')
end

local passed, why = pcall(steps)
io.stderr:write(why or '')
vim.cmd(passed and 'quitall!' or 'cquit')
