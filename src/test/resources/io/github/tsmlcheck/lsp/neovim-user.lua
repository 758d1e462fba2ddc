-- Does in Neovim what a user would, and writes what that user sees to the file "seen". NeovimTest judges it.
local seen = {}

local function await(what, condition)
  assert(vim.wait(90000, condition, 20), 'Waited in vain for ' .. what)
end

local function look(count)
  await(count .. ' diagnostics', function() return #vim.diagnostic.get(0) == count end)
  table.insert(seen, 'marked: ' .. table.concat(vim.tbl_map(function(found)
    return found.code .. ' ' .. vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  end, vim.diagnostic.get(0)), ', '))
end

local function choose_action(number)
  vim.ui.select = function(actions, options, choose)
    table.insert(seen, 'offered: ' .. table.concat(vim.tbl_map(options.format_item, actions), ', '))
    choose(actions[number], number)
  end
  vim.lsp.buf.code_action()
end

local function hover()
  vim.lsp.buf.hover()
  await('the hover window', function() return #vim.api.nvim_list_wins() == 2 end)
  local window = vim.api.nvim_list_wins()[2]
  table.insert(seen, 'hover: ' .. vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, 1, true)[1])
  vim.api.nvim_win_close(window, true)
end

local function work()
  look(1)
  vim.fn.search('code=')
  choose_action(1)
  look(0)

  vim.fn.search('m3/s')
  hover()

  vim.cmd('normal! ci"degC')
  vim.cmd('%substitute/01T00/01 00/')
  look(2)
  vim.fn.search('degC')
  choose_action(2)
  look(0)

  vim.cmd('write')
  local client = (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
  vim.lsp.stop_client(client.id)
  await('the server to exit', function() return vim.fn.getfsize('server.status') > 0 end)
end

local worked, failure = pcall(work)
vim.fn.writefile(seen, 'seen')
if not worked then
  print(failure, vim.inspect(seen))
end
vim.cmd(worked and 'quitall!' or 'cquit')
