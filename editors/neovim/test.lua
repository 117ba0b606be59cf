-- With `kitsmith` on the PATH: nvim --headless --clean -c "luafile editors/neovim/test.lua"
local function request(method, params)
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 20000)))
  return reply.result
end

local function wait_for_diagnostics(count)
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == count end), "no diagnostics")
end

local function test()
  dofile("editors/neovim/kitsmith.lua")
  local path = vim.fn.tempname() .. " é.kit.toml"
  vim.fn.writefile({ 'device = "mpx8"', "[pad.1.internal]", "levle = 5", 'trigger = "hold"' }, path)
  vim.cmd("edit " .. vim.fn.fnameescape(path))
  wait_for_diagnostics(1)
  assert(vim.diagnostic.get(0)[1].code == "unknown-key")

  vim.api.nvim_win_set_cursor(0, { 4, 12 })
  assert(request("hover", vim.lsp.util.make_position_params()).contents.value:find("one shot"))
  assert(request("completion", vim.lsp.util.make_position_params()).items[3].label == "loop")

  vim.api.nvim_win_set_cursor(0, { 3, 1 })
  local params = vim.lsp.util.make_range_params()
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(request("codeAction", params)[1].edit, "utf-16")
  assert(vim.fn.getline(3) == "level = 5")
  wait_for_diagnostics(0)

  -- A file whose last line has no end.
  vim.bo.endofline = false
  vim.fn.setline(3, "level=5")
  vim.lsp.util.apply_text_edits(request("formatting", vim.lsp.util.make_formatting_params()), 0, "utf-16")
  assert(vim.fn.getline("$") == 'trigger = "hold"')
end

local passed, failure = pcall(test)
io.stdout:write(passed and "neovim: 1 passed, 0 failed\n" or tostring(failure) .. "\n")
vim.cmd(passed and "qall!" or "cquit!")
