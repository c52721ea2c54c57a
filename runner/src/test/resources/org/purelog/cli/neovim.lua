-- Edits main.mjs in Neovim with Purelog attached, and prints what a user would see.
-- The server's command is in $SERVER, one word a line.
local PATIENCE = 120000

local function say(text)
  io.stdout:write(text, "\n")
end

local function ask(method, params)
  local _, response = next(assert(vim.lsp.buf_request_sync(0, method, params, PATIENCE)))
  return assert(response.result, vim.inspect(response))
end

local function await_diagnostics(count)
  assert(vim.wait(PATIENCE, function() return #vim.diagnostic.get(0) == count end, 20))
  for _, found in ipairs(vim.diagnostic.get(0)) do
    local line = vim.api.nvim_buf_get_lines(0, found.lnum, found.lnum + 1, true)[1]
    say(("diagnostic %d [%s] %s"):format(found.lnum, line:sub(found.col + 1, found.end_col), found.message))
  end
end

local function session()
  vim.cmd("edit main.mjs")
  local ready, exit_code
  local config = {
    name = "purelog",
    cmd = vim.split(os.getenv("SERVER"), "\n"),
    root_dir = vim.fn.getcwd(),
    on_attach = function() ready = true end,
    on_exit = function(code) exit_code = code end,
  }
  local client = (vim.lsp.start or vim.lsp.start_client)(config)
  vim.lsp.buf_attach_client(0, client)
  assert(vim.wait(PATIENCE, function() return ready end, 20))

  local document = { uri = vim.uri_from_bufnr(0) }
  local start = { line = 0, character = 0 }
  local range = { start = start, ["end"] = { line = 9, character = 0 } }
  local actions = ask("textDocument/codeAction", { textDocument = document, range = range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  say("first line " .. vim.fn.getline(1))

  local column = #vim.fn.getline(3)
  vim.api.nvim_buf_set_text(0, 2, column, 2, column, { " console.log(n);" })
  await_diagnostics(1)
  say("hover " .. ask("textDocument/hover", { textDocument = document, position = { line = 1, character = 18 } }).contents.value)
  say("hint " .. ask("textDocument/inlayHint", { textDocument = document, range = range })[1].label)

  vim.api.nvim_buf_set_lines(0, 0, 0, true, { "const = 1;" })
  await_diagnostics(2)

  vim.lsp.get_client_by_id(client).stop()
  assert(vim.wait(PATIENCE, function() return exit_code ~= nil end, 20))
  say("exit " .. exit_code)
end

local passed, failure = xpcall(session, debug.traceback)
if not passed then say(failure) end
vim.cmd(passed and "quitall!" or "cquit")
